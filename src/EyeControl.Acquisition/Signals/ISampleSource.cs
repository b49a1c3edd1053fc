namespace EyeControl.Acquisition.Signals;

/// <summary>A stream of frames from a board, a recording or the simulated person. One thread reads it.</summary>
public interface ISampleSource : IDisposable
{
    /// <summary>The channels and the rate. They stay the same for the life of the source.</summary>
    SignalLayout Layout { get; }

    /// <summary>
    /// Writes whole frames to the start of <paramref name="frames"/>. A lost sample is NaN, so that time is always the
    /// frame count. A live source waits at most about 50 ms and may return no frame.
    /// </summary>
    SourceRead Read(Span<double> frames);
}

/// <summary>The outcome of one read.</summary>
/// <param name="FrameCount">How many frames were written.</param>
/// <param name="State">How the source is doing.</param>
/// <param name="Notice">A plain sentence for the caregiver, given once when something changes.</param>
public readonly record struct SourceRead(int FrameCount, SourceState State, string? Notice = null);

/// <summary>How a source is doing.</summary>
public enum SourceState
{
    /// <summary>Frames are arriving on time.</summary>
    Flowing,

    /// <summary>Frames are overdue, or arrive too late to act on.</summary>
    Late,

    /// <summary>The link is lost, and the source is trying to get it back.</summary>
    Disconnected,

    /// <summary>No frame will follow.</summary>
    Ended,
}
