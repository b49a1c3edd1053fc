namespace EyeControl.Acquisition.Simulation;

/// <summary>One step of a calibration.</summary>
/// <param name="Label">A gesture's name, <see cref="Reading"/> or <see cref="LookingAround"/>.</param>
/// <param name="OnsetSeconds">When it is shown, from the start of the script.</param>
/// <param name="DurationSeconds">For a gesture, the window in which the movement should start; otherwise, how long to go on.</param>
/// <param name="Instruction">What to do, in plain words.</param>
internal sealed record Cue(string Label, double OnsetSeconds, double DurationSeconds, string Instruction)
{
    public const string Reading = "reading";
    public const string LookingAround = "looking_around";

    public bool IsGesture => Label is not (Reading or LookingAround);

    /// <summary>The instruction, short enough to be spoken before the movement is due.</summary>
    public string Spoken =>
        Label switch
        {
            MovementLabels.LongBlink => "shut",
            MovementLabels.DoubleBlink => "two blinks",
            MovementLabels.TripleBlink => "three blinks",
            MovementLabels.Frontalis => "eyebrows",
            _ => IsGesture ? Label : Instruction,
        };
}
