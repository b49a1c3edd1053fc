using System.Runtime.CompilerServices;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Monitoring;

/// <summary>The last minute of a live signal. One thread pushes and never waits; any other may take a copy.</summary>
internal sealed class LiveHistory(SignalLayout layout)
{
    public const double LongestSeconds = 60;

    // A copy is made with no lock, so the writer must have this far to go before it reaches what is being copied.
    private const double SlackSeconds = 10;
    private static readonly ConditionalWeakTable<LiveSession, LiveHistory> Histories = [];

    private readonly double[] _ring = new double[
        (int)((LongestSeconds + SlackSeconds) * layout.RateHz) * layout.Channels.Count
    ];
    private long _valueCount;

    public double Seconds => Volatile.Read(ref _valueCount) / layout.Channels.Count / layout.RateHz;

    /// <summary>One history serves every page, from when the first is opened until the session ends.</summary>
    public static LiveHistory Of(LiveSession session) => Histories.GetValue(session, _ =>
        {
            var history = new LiveHistory(session.Layout);
            session.Tap(history.Push);
            return history;
        });

    public void Push(ReadOnlySpan<double> frames)
    {
        var count = _valueCount;
        foreach (var value in frames)
        {
            _ring[count++ % _ring.Length] = value;
        }
        Volatile.Write(ref _valueCount, count);
    }

    /// <summary>At least this much of the latest signal, if there is so much.</summary>
    /// <param name="seconds">Up to <see cref="LongestSeconds"/>.</param>
    /// <param name="stepSeconds">The start moves in steps of this, so that stretches keep their places as time goes on.</param>
    public Excerpt Latest(double seconds, double stepSeconds = 0)
    {
        var width = layout.Channels.Count;
        var end = Volatile.Read(ref _valueCount) / width;
        var first = Math.Max(0, end - (long)(seconds * layout.RateHz));
        first -= first % Math.Max(1, (long)(stepSeconds * layout.RateHz));
        var frames = new double[(end - first) * width];
        for (var index = 0; index < frames.Length; index++)
        {
            frames[index] = _ring[(first * width + index) % _ring.Length];
        }
        return Excerpt.Of(new SignalClip(layout, frames, [])) with { OriginSeconds = first / layout.RateHz };
    }
}
