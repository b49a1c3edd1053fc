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
    public ISampleSource OpenSource() => new BlockSource(Layout, [Frames[..(FrameCount * Layout.Channels.Count)]]);
}
