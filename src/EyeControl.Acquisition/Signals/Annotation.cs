namespace EyeControl.Acquisition.Signals;

/// <summary>A labelled stretch of a recording. As a calibration cue, it is the window in which the movement starts.</summary>
/// <param name="OnsetSeconds">Its start, from the first sample.</param>
/// <param name="DurationSeconds">Its length; 0 for a moment.</param>
/// <param name="Label">Its text, such as <c>left</c>.</param>
public sealed record Annotation(double OnsetSeconds, double DurationSeconds, string Label);
