using EyeControl.Detection.Monitoring.Beats;

namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>The present heart rate, from the last few beats, as long as most of them are clear.</summary>
internal sealed class HeartRateMeter
{
    public const double LongestIntervalSeconds = 4;

    private const int KeptBeats = 8;
    private const int LeastIntervals = 3;
    private const double LeastClearShare = 0.6;

    private readonly Queue<(double Seconds, bool IsClear)> _intervals = new();
    private bool _wasLastClear;

    public double? RateBpm { get; private set; }

    public void Add(Heartbeat beat)
    {
        if (beat.IntervalSeconds > LongestIntervalSeconds)
        {
            _intervals.Clear();
        }
        else if (beat.IntervalSeconds is { } seconds)
        {
            _intervals.Enqueue((seconds, beat.IsClear && _wasLastClear));
            if (_intervals.Count > KeptBeats)
            {
                _intervals.Dequeue();
            }
        }
        _wasLastClear = beat.IsClear;
        RateBpm = Measure();
    }

    public void Forget()
    {
        _intervals.Clear();
        (RateBpm, _wasLastClear) = (null, false);
    }

    private double? Measure()
    {
        if (
            _intervals.Count(interval => interval.IsClear)
            < Math.Max(LeastIntervals, LeastClearShare * _intervals.Count)
        )
        {
            return null;
        }
        // Leaving out the longest and the shortest forgives one missed and one extra beat.
        var seconds = _intervals.Select(interval => interval.Seconds).Order().ToArray();
        return 60 / seconds[1..^1].Average();
    }
}
