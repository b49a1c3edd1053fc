using System.Collections.Immutable;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Pipeline;

/// <summary>The last ten seconds, for live plots. The signal thread writes and any thread reads, with no lock between them.</summary>
internal sealed class PlotHistory
{
    public const double Seconds = 10;
    private const double FastestRateHz = 500;
    private const int TraceCount = 3;

    // Each ring is twice as long as what is shown, so that the writer stays clear of a slow reader.
    private readonly double[][] _rings;
    private readonly int _stride;
    private ImmutableList<GestureEvent> _gestures = [];
    private long _frameCount;
    private long _sampleCount;

    public PlotHistory(SignalLayout layout)
    {
        _stride = (int)Math.Ceiling(layout.RateHz / FastestRateHz);
        RateHz = layout.RateHz / _stride;
        Length = (int)Math.Ceiling(Seconds * RateHz);
        _rings = [.. Enumerable.Range(0, TraceCount + layout.Channels.Count).Select(_ => new double[2 * Length])];
    }

    /// <summary>How many samples a full copy has.</summary>
    public int Length { get; }

    public double RateHz { get; }

    /// <summary>The time of the newest sample.</summary>
    public double EndSeconds => Math.Max(0, Volatile.Read(ref _sampleCount) - 1) / RateHz;

    /// <summary>The gestures of about the same time, oldest first.</summary>
    public IReadOnlyList<GestureEvent> Gestures => Volatile.Read(ref _gestures);

    /// <summary>Fills the span with the channel's newest raw samples, oldest first. NaN stands for lost or not yet seen.</summary>
    public void CopyChannel(int channel, Span<double> into) => Copy(_rings[TraceCount + channel], into);

    /// <summary>The same for the detector's horizontal (0), vertical (1) or muscle (2) trace, where 1 is the threshold.</summary>
    public void CopyTrace(int trace, Span<double> into) => Copy(_rings[trace], into);

    public void Add(ReadOnlySpan<double> frame, (double Horizontal, double Vertical, double Muscle) trace)
    {
        if (_frameCount++ % _stride != 0)
        {
            return;
        }
        var place = (int)(_sampleCount % (2 * Length));
        (_rings[0][place], _rings[1][place], _rings[2][place]) = trace;
        for (var channel = 0; channel < frame.Length; channel++)
        {
            _rings[TraceCount + channel][place] = frame[channel];
        }
        Volatile.Write(ref _sampleCount, _sampleCount + 1);
    }

    public void Mark(GestureEvent gesture) =>
        Volatile.Write(
            ref _gestures,
            _gestures.RemoveAll(old => old.DecidedSeconds < gesture.DecidedSeconds - Seconds).Add(gesture)
        );

    private void Copy(double[] ring, Span<double> into)
    {
        var end = Volatile.Read(ref _sampleCount);
        var oldest = Math.Max(0, end - Length);
        for (var index = 0; index < into.Length; index++)
        {
            var sample = end - into.Length + index;
            into[index] = sample < oldest ? double.NaN : ring[sample % ring.Length];
        }
    }
}
