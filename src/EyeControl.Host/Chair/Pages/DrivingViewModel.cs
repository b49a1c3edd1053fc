using CommunityToolkit.Mvvm.ComponentModel;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Practice;
using EyeControl.Host.App.Controls;
using static System.FormattableString;

namespace EyeControl.Host.Chair.Pages;

/// <summary>The chair's state in words and figures.</summary>
internal sealed partial class DrivingViewModel : ObservableObject
{
    [ObservableProperty]
    public partial string State { get; private set; } = "";

    [ObservableProperty]
    public partial string Badge { get; private set; } = "";

    [ObservableProperty]
    public partial Tone Tone { get; private set; }

    [ObservableProperty]
    public partial string Speed { get; private set; } = "";

    [ObservableProperty]
    public partial string Wheels { get; private set; } = "";

    [ObservableProperty]
    public partial string Instruction { get; private set; } = "";

    [ObservableProperty]
    public partial string LastStop { get; private set; } = "";

    [ObservableProperty]
    public partial Tone LastStopTone { get; private set; }

    /// <summary>What each gesture does next, one to a line.</summary>
    [ObservableProperty]
    public partial string Hints { get; private set; } = "";

    [ObservableProperty]
    public partial bool CanEnter { get; private set; }

    /// <summary>Null unless the chair is the simulated one.</summary>
    [ObservableProperty]
    public partial PracticeRun? Practice { get; private set; }

    [ObservableProperty]
    public partial string Progress { get; private set; } = "";

    /// <param name="mode">Null when no chair is connected.</param>
    /// <param name="control">What the user's own overlay shows.</param>
    /// <param name="settings">The settings in force.</param>
    /// <param name="timeSeconds">The signal time.</param>
    public void Show(WheelchairMode? mode, ControlView control, ChairSettings settings, double timeSeconds)
    {
        var chair = mode?.View ?? new ChairView();
        var hindrance = mode?.Chair.Hindrance;
        var secondsLeft = Math.Ceiling(Math.Max(0, chair.DeadlineSeconds - timeSeconds));
        State = mode is null ? "No chair" : chair.Title;
        (Badge, Tone) =
            mode is null ? ("Nothing can move", Tone.Neutral)
            : chair.Motion is not null ? (Invariant($"Moving: stops in {secondsLeft} s"), Tone.Warning)
            : chair.IsArmed ? (Invariant($"Still: disarms in {secondsLeft} s"), Tone.Good)
            : hindrance is not null || !control.IsSignalUsable ? ("Cannot be armed", Tone.Bad)
            : ("The chair will not move", Tone.Neutral);
        Practice = (mode?.Chair as SimulatedChair)?.Run;
        Speed =
            Invariant($"Level {chair.Level} of {settings.SpeedLevels}")
            + (Practice is { } run ? Invariant($", {Math.Abs(run.MetresPerSecond):0.0} m/s") : "");
        Wheels = Invariant($"Left wheel {chair.Speeds.Left:0%}, right {chair.Speeds.Right:0%}");
        Instruction = mode is null
            ? "Use the practice chair, or connect a real one under Settings."
            : hindrance?.ToSentence()
                ?? (
                    chair.IsActive
                        ? Instruct(control)
                        : "Wheelchair mode is off. The user can also reach it from the menu."
                );
        LastStop = chair.LastStop.Length > 0 ? chair.LastStop : "No stops so far.";
        LastStopTone = chair.WasFault ? Tone.Bad : Tone.Neutral;
        Hints = chair.IsActive ? string.Join('\n', control.Hints.Select(Describe)) : "";
        CanEnter = mode is not null && !chair.IsActive;
        Progress = Practice is null ? "" : Describe(Practice);
    }

    private static string Instruct(ControlView control) =>
        !control.IsSignalUsable ? control.Notice
        : control.Sequences is [{ Purpose: SequencePurpose.Confirm, IsResting: false } arming, ..]
        && !control.Hints.Any(hint => hint.IsHighlighted)
            ? Invariant(
                $"To arm, step {arming.DoneCount + 1} of {arming.Steps.Count}: {arming.Steps[arming.DoneCount].Gesture.ToInstruction()}."
            )
        : control.Prompt;

    private static string Describe(GestureHint hint) =>
        $"{(hint.IsHighlighted ? "Now, " : "")}{hint.Gesture.ToInstruction()}: {hint.Text}";

    private static string Describe(PracticeRun run)
    {
        var bumps = run.Bumps switch
        {
            0 => "no bumps",
            1 => "1 bump",
            _ => Invariant($"{run.Bumps} bumps"),
        };
        return run.IsFinished
            ? Invariant($"Finished in {run.Seconds:0} s with {bumps}.")
            : $"{(run.IsThroughDoorway ? "Now stop in the circle" : "Drive through the doorway")}; {bumps} so far.";
    }
}
