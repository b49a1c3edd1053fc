using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings;

/// <summary>What a format found in a file.</summary>
/// <param name="Format">The format's name, for people.</param>
/// <param name="Channels">The channels.</param>
/// <param name="FrameCount">How many frames <paramref name="Blocks"/> holds, gaps included.</param>
/// <param name="Blocks">
/// Whole frames at the rate of the fastest channel, read from the file anew on each enumeration. A block is valid
/// until the next is asked for.
/// </param>
internal sealed record RecordingContent(
    string Format,
    IReadOnlyList<RecordedChannel> Channels,
    long FrameCount,
    IEnumerable<ReadOnlyMemory<double>> Blocks
)
{
    public IReadOnlyList<Annotation> Events { get; init; } = [];

    /// <summary>What a table's time column reads at the first sample.</summary>
    public double? FirstStampSeconds { get; init; }

    /// <summary>The local time of the first sample, if the file says.</summary>
    public DateTime? Start { get; init; }
}
