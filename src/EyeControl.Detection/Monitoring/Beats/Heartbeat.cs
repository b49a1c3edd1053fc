namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>One beat of the heart.</summary>
/// <param name="OnsetSeconds">The peak of its QRS complex, from the first sample.</param>
/// <param name="DecidedSeconds">The time of the last sample used; less than a second after the onset.</param>
/// <param name="IntervalSeconds">The time since the beat before; null for the first, and across lost samples.</param>
/// <param name="IsClear">It stands far out of the noise, or has the shape of a recent beat.</param>
public readonly record struct Heartbeat(
    double OnsetSeconds,
    double DecidedSeconds,
    double? IntervalSeconds,
    bool IsClear
);
