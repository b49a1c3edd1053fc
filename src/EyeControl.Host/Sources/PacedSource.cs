using EyeControl.Acquisition.Signals;

namespace EyeControl.Host.Sources;

/// <summary>Plays a recording or the simulated person by the clock. After a stall it carries on where it was, with no rush.</summary>
/// <param name="inner">A source that delivers as fast as it is read. It is disposed with this one.</param>
/// <param name="speed">Seconds of signal in a second.</param>
/// <param name="clock">The clock.</param>
internal sealed class PacedSource(ISampleSource inner, double speed, TimeProvider clock) : ISampleSource
{
    private const double LateSeconds = 0.25;
    private static readonly TimeSpan Nap = TimeSpan.FromMilliseconds(20);

    private long? _countedAt;
    private double _dueFrames;

    public ISampleSource Inner => inner;

    public SignalLayout Layout => inner.Layout;

    public SourceRead Read(Span<double> frames)
    {
        var width = Layout.Channels.Count;
        var room = frames.Length / width;
        if (_dueFrames < room)
        {
            Thread.Sleep(Nap);
        }
        var now = clock.GetTimestamp();
        var framesPerSecond = speed * Layout.RateHz;
        _dueFrames += clock.GetElapsedTime(_countedAt ?? now, now).TotalSeconds * framesPerSecond;
        _countedAt = now;
        if (_dueFrames > LateSeconds * framesPerSecond + 1)
        {
            _dueFrames = 0;
            // A sped-up source promises no particular pace.
            return new SourceRead(0, speed > 1 ? SourceState.Flowing : SourceState.Late);
        }
        var read = inner.Read(frames[..((int)Math.Min(_dueFrames, room) * width)]);
        _dueFrames -= read.FrameCount;
        return read;
    }

    public void Dispose() => inner.Dispose();
}
