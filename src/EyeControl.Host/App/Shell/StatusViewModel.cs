using System.Windows.Input;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using EyeControl.Actuators.Modes;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Theme;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Shell;

internal sealed record ButtonFace(string Icon, string Text);

internal sealed record AlarmRow(string Sentence, string Answer, ICommand Command);

/// <summary>The bar above every page: the signal, the mode, alarms, and the buttons a caregiver needs at hand.</summary>
internal sealed partial class StatusViewModel(PageContext context) : ObservableObject
{
    private readonly LastingTrouble _trouble = new();

    [ObservableProperty]
    public partial SignalSummary Signal { get; private set; } = SignalSummary.NotConnected;

    [ObservableProperty]
    public partial string Activity { get; private set; } = "";

    [ObservableProperty]
    public partial string ProfileName { get; private set; } = "";

    [ObservableProperty]
    public partial bool IsConnected { get; private set; }

    [ObservableProperty]
    public partial bool CanUseComputer { get; private set; }

    [ObservableProperty]
    public partial bool IsRecording { get; private set; }

    [ObservableProperty]
    public partial ButtonFace Record { get; private set; } = new("", "");

    [ObservableProperty]
    public partial ButtonFace Pause { get; private set; } = new("", "");

    [ObservableProperty]
    public partial IReadOnlyList<AlarmRow> Alarms { get; private set; } = [];

    [ObservableProperty]
    public partial string? Trouble { get; private set; }

    public void Refresh()
    {
        var snapshot = context.Session?.Snapshot;
        IsConnected = snapshot is not null;
        CanUseComputer = context.Seat.CanUseComputer && !context.Seat.IsAtComputer;
        Signal = SignalSummary.Of(context.Session);
        Activity = snapshot is null ? "Not running" : $"{snapshot.View.Title} · {Place(snapshot.View.Mode)}";
        Trouble = _trouble.Explain(snapshot?.View, Signal, context.ClockSeconds);
        ProfileName = $"Profile: {context.Profiles.Name}";
        IsRecording = context.Recorder.Seconds is not null;
        Record = context.Recorder.Seconds is { } seconds
            ? new(Icons.Stop, $"Stop {(int)seconds / 60}:{(int)seconds % 60:00}")
            : new(Icons.Record, "Record");
        Pause = snapshot?.View is { Mode: ModeKind.Paused, IsCalibrating: false }
            ? new(Icons.Play, "Wake")
            : new(Icons.Pause, "Pause");
        AlarmRow[] alarms = [.. Ringing(context.Session)];
        Alarms = alarms.SequenceEqual(Alarms) ? Alarms : alarms;
    }

    private string Place(ModeKind mode) =>
        mode == ModeKind.Wheelchair ? (context.HasRealChair ? "real chair" : "practice chair")
        : context.Seat.IsAtComputer ? "on the computer"
        : context.HasRealChair ? "real chair connected"
        : "in practice";

    private IEnumerable<AlarmRow> Ringing(LiveSession? session)
    {
        if (session?.Snapshot.View.IsCallingForHelp == true)
        {
            yield return new("The user is calling for help.", "I am here", StopHelpCommand);
        }
        if (session?.Heart?.Status is { Alarm: not HeartAlarm.None } heart)
        {
            yield return new(heart.Message, heart.IsSilenced ? "Silenced" : "Silence", SilenceHeartCommand);
        }
    }

    [RelayCommand]
    private void StopHelp() => context.Session?.Post(controller => controller.StopHelp());

    [RelayCommand]
    private void SilenceHeart() => context.Session?.Heart?.Silence();

    [RelayCommand]
    private void TogglePause() => context.Session?.TogglePause();

    [RelayCommand]
    private void ToggleRecording() => context.Attempt(() => context.Recorder.Toggle(context.Session));

    [RelayCommand]
    private void UseComputer() => context.UseComputer();
}
