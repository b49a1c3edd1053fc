namespace EyeControl.Acquisition.Signals;

/// <summary>A signal short enough to hold in memory, with its labels.</summary>
/// <param name="Layout">The channels and the rate.</param>
/// <param name="Frames">One frame after another; NaN marks a lost sample.</param>
/// <param name="Events">Its labels, by onset.</param>
public sealed record SignalClip(SignalLayout Layout, ReadOnlyMemory<double> Frames, IReadOnlyList<Annotation> Events)
{
    /// <summary>The number of frames.</summary>
    public int FrameCount => Frames.Length / Layout.Channels.Count;

    /// <summary>The length of the signal.</summary>
    public double DurationSeconds => FrameCount / Layout.RateHz;

    /// <summary>A copy of one channel's samples.</summary>
    public double[] Column(int channel)
    {
        var frames = Frames.Span;
        var width = Layout.Channels.Count;
        var column = new double[FrameCount];
        for (var frame = 0; frame < column.Length; frame++)
        {
            column[frame] = frames[frame * width + channel];
        }
        return column;
    }

    /// <summary>Plays the clip from its start, as fast as it is read.</summary>
    public ISampleSource OpenSource() => new Player(this);

    private sealed class Player(SignalClip clip) : ISampleSource
    {
        private int _nextFrame;

        public SignalLayout Layout => clip.Layout;

        public SourceRead Read(Span<double> frames)
        {
            var width = Layout.Channels.Count;
            var count = Math.Min(frames.Length / width, clip.FrameCount - _nextFrame);
            clip.Frames.Span.Slice(_nextFrame * width, count * width).CopyTo(frames);
            _nextFrame += count;
            return new SourceRead(count, _nextFrame == clip.FrameCount ? SourceState.Ended : SourceState.Flowing);
        }

        public void Dispose() { }
    }
}
