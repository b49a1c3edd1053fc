using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Recorder;

namespace EyeControl.Host.Tests.Soak;

/// <summary>Records a session, and keeps a few totals of the signal to hold the finished file against.</summary>
internal sealed class Recordist : IDisposable
{
    private const double MeanToleranceMicrovolts = 0.05;

    private readonly LiveSession _session;
    private readonly SessionRecording _recording;
    private readonly IDisposable _tap;
    private readonly Totals _live = new();
    private readonly double _startSeconds;
    private int _gestureCount;

    public Recordist(LiveSession session, string path)
    {
        (_session, _startSeconds) = (session, session.Snapshot.TimeSeconds + 1 / session.Layout.RateHz);
        _recording = new SessionRecording(session, path);
        _tap = session.Tap(_live.Add);
        session.GestureTapped += Count;
    }

    /// <summary>The signal runs far faster than life, and would otherwise outrun a slow disk.</summary>
    public void CatchUp() =>
        Wait.Until(() => _recording.Recorder is not { IsBehind: true, Failure: null }, "the recording has caught up");

    public void AssertOpensWhole()
    {
        Assert.Null(_recording.Recorder.Failure);
        var recording = Recording.Open(_recording.Recorder.Path);
        using var source = recording.OpenSource();
        var (read, width) = (new Totals(), recording.Layout.Channels.Count);
        var block = new double[4096 * width];
        for (SourceRead step = default; step.State != SourceState.Ended; )
        {
            step = source.Read(block);
            read.Add(block.AsSpan(0, step.FrameCount * width));
        }
        Assert.Empty(recording.Warnings);
        Assert.Equal((_live.Count, _live.LostCount), (read.Count, read.LostCount));
        Assert.Equal(_live.Size / _live.Count, read.Size / read.Count, MeanToleranceMicrovolts);
        Assert.Equal(
            _gestureCount,
            recording.Events.Count(each => each.Label.StartsWith(CueLabels.DetectedPrefix, StringComparison.Ordinal))
        );
    }

    public void Dispose()
    {
        _session.GestureTapped -= Count;
        _tap.Dispose();
        _recording.Dispose();
    }

    private void Count(GestureEvent gesture) => _gestureCount += gesture.OnsetSeconds >= _startSeconds ? 1 : 0;

    private sealed class Totals
    {
        public long Count { get; private set; }

        public long LostCount { get; private set; }

        public double Size { get; private set; }

        public void Add(ReadOnlySpan<double> values)
        {
            Count += values.Length;
            foreach (var value in values)
            {
                LostCount += double.IsNaN(value) ? 1 : 0;
                Size += double.IsNaN(value) ? 0 : Math.Abs(value);
            }
        }
    }
}
