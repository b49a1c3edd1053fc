using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>A labelled window with what was detected for it, if anything; or a detection that no window accounts for.</summary>
internal sealed record Outcome(LabelWindow? Cue, GestureEvent? Found)
{
    public const string None = "none";

    public bool IsHit => Cue?.Gesture is { } cued && Found?.Gesture == cued;

    public string CuedLabel => Cue?.Label ?? None;

    public string FoundLabel => Found?.Gesture.ToName() ?? None;

    /// <summary>The start of its window, or without one the onset of the detection.</summary>
    public double Seconds => Cue?.StartSeconds ?? Found?.OnsetSeconds ?? 0;
}
