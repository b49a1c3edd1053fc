using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings;

/// <summary>What a writer is told before the first frame.</summary>
/// <param name="Path">Where to write.</param>
/// <param name="Layout">The channels and the rate.</param>
/// <param name="Start">The local time of the first sample, if known.</param>
internal sealed record RecordingPlan(string Path, SignalLayout Layout, DateTime? Start)
{
    /// <summary>All the frames to come, for a writer that gains by looking first. Null when recording live.</summary>
    public IEnumerable<ReadOnlyMemory<double>>? Preview { get; init; }

    /// <summary>The files that the signal comes from, which must stay as they are.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>The events known beforehand, which are written without being annotated again.</summary>
    public IReadOnlyList<Annotation> Events { get; init; } = [];
}
