namespace EyeControl.Detection.Gestures;

/// <summary>A detected gesture. Times count from the first sample.</summary>
/// <param name="Gesture">What the person did.</param>
/// <param name="OnsetSeconds">When the movement began.</param>
/// <param name="DurationSeconds">How long it lasted.</param>
/// <param name="Confidence">From 0 to 1: how likely it is that the person meant this gesture.</param>
/// <param name="DecidedSeconds">The time of the last sample used to decide.</param>
public readonly record struct GestureEvent(
    Gesture Gesture,
    double OnsetSeconds,
    double DurationSeconds,
    double Confidence,
    double DecidedSeconds
);
