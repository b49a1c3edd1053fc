using CommunityToolkit.Mvvm.ComponentModel;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Overlay;

internal sealed record HintRow(string Icon, string Text, string Caption, bool IsHighlighted);

internal sealed record StepTile(string Icon, string Caption, bool IsNext = false, bool AfterRest = false);

internal sealed record SequenceRow(string Text, string Spoken, IReadOnlyList<StepTile> Steps);

/// <summary>The words and icons of the status panel.</summary>
internal sealed partial class OverlayViewModel : ObservableObject
{
    private const double JustSeenSeconds = 2.5;

    private const string HelpAlarm = "Calling for help. The Pause key or Ctrl+Alt+P stops the alarm.";
    private const string Waiting = "Control waits until the signal is good again.";
    private const string HelpBySwinging = "For help you can also swing your eyes to and fro, three times with rests.";

    private ControlView _shown = new();
    private readonly LastingTrouble _trouble = new();

    [ObservableProperty]
    public partial string ModeIcon { get; private set; } = "";

    [ObservableProperty]
    public partial string Title { get; private set; } = "";

    [ObservableProperty]
    public partial string Prompt { get; private set; } = "";

    /// <summary>Why an alarm is sounding, for whoever comes: the main window may be minimised.</summary>
    [ObservableProperty]
    public partial string Alarm { get; private set; } = "";

    [ObservableProperty]
    public partial string Notice { get; private set; } = "";

    [ObservableProperty]
    public partial SignalSummary Signal { get; private set; } = SignalSummary.NotConnected;

    [ObservableProperty]
    public partial StepTile? JustSeen { get; private set; }

    [ObservableProperty]
    public partial IReadOnlyList<HintRow> Hints { get; private set; } = [];

    [ObservableProperty]
    public partial IReadOnlyList<SequenceRow> Sequences { get; private set; } = [];

    /// <summary>How much of its time the scanning highlight has left, from 1 to 0; null when nothing scans.</summary>
    [ObservableProperty]
    public partial double? ScanRemaining { get; private set; }

    public void Show(
        ControlView view,
        SignalSummary signal,
        double signalSeconds,
        double clockSeconds,
        string? heartAlarm = null
    )
    {
        var trouble = _trouble.Explain(view, signal, clockSeconds);
        if (trouble is not null && !view.IsAsking)
        {
            // The help sequence may need the very electrode that has failed.
            view = view with
            {
                Prompt = view.IsSignalLost ? Waiting : $"{Waiting} {HelpBySwinging}",
                Hints = [],
                Sequences =
                [
                    .. view.Sequences.Where(each => each.Purpose == SequencePurpose.Help && !view.IsSignalLost),
                ],
            };
        }
        (Title, Prompt, Signal) = (view.Title, view.Prompt, signal);
        Alarm = $"{(view.IsCallingForHelp ? HelpAlarm : "")} {heartAlarm}".Trim();
        ModeIcon = view.IsCallingForHelp ? Icons.Bell : view.Mode.Icon();
        Notice = trouble ?? (view.IsSignalUsable ? view.Notice : "");
        JustSeen =
            view.LastGesture is { } seen && signalSeconds - seen.DecidedSeconds < JustSeenSeconds
                ? new StepTile(seen.Gesture.Icon(), seen.Gesture.Caption())
                : null;
        ScanRemaining = view.Scan is { } scan
            ? (scan.UntilSeconds - signalSeconds) / (scan.UntilSeconds - scan.SinceSeconds)
            : null;
        if (!view.Hints.SequenceEqual(_shown.Hints))
        {
            Hints = [.. view.Hints.Select(hint => Row(hint, isScanning: view.Scan is not null))];
        }
        if (!view.Sequences.SequenceEqual(_shown.Sequences))
        {
            Sequences = [.. view.Sequences.Select(Row)];
        }
        _shown = view;
    }

    private static HintRow Row(GestureHint hint, bool isScanning) =>
        isScanning && !hint.IsHighlighted
            ? new(hint.Command.Icon(), hint.Text, "Wait for it", IsHighlighted: false)
            : new(hint.Gesture.Icon(), hint.Text, hint.Gesture.Caption(), hint.IsHighlighted);

    private static SequenceRow Row(SequenceView sequence)
    {
        // Ordinary pointing and typing begin the call for help all the time, which must not draw the eye.
        var done = sequence is { Purpose: SequencePurpose.Help, DoneCount: 1 } ? 0 : sequence.DoneCount;
        var tiles = sequence.Steps.Select(
            (step, index) =>
                new StepTile(
                    index < done ? Icons.Tick : step.Gesture.Icon(),
                    step.Gesture.Caption(),
                    IsNext: index == done && index > 0 && !sequence.IsResting,
                    step.AfterRest
                )
        );
        return new(
            sequence.IsResting ? $"{sequence.Text}: rest now" : sequence.Text,
            $"{sequence.Text}: {GestureSequences.Describe(sequence.Steps)}",
            [.. tiles]
        );
    }
}
