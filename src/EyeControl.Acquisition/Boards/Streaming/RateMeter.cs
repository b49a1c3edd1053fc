using MathNet.Numerics.Statistics;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>
/// Measures frames a second from when they arrive. It takes the median slope between arrivals, which bursts, stalls and
/// a backlog at the start do not move.
/// </summary>
internal sealed class RateMeter(double windowSeconds)
{
    private const int MostPoints = 100;

    private readonly List<(double Seconds, long Frames)> _points = [];
    private double _slotEndSeconds = double.NegativeInfinity;
    private long _frames;

    public bool IsReady => _points.Count >= 3 && _points[^1].Seconds - _points[0].Seconds >= windowSeconds;

    public void Add(double nowSeconds, int frameCount)
    {
        if (frameCount == 0)
        {
            return;
        }
        _frames += frameCount;
        // The last read of a burst stands for all of it.
        if (nowSeconds < _slotEndSeconds)
        {
            _points[^1] = (nowSeconds, _frames);
            return;
        }
        _slotEndSeconds = nowSeconds + windowSeconds / MostPoints;
        _points.Add((nowSeconds, _frames));
    }

    public double RateHz()
    {
        // The last burst may be unfinished.
        var points = _points[..^1];
        var leastSeconds = (points[^1].Seconds - points[0].Seconds) / 4;
        return points
            .SelectMany(
                early => points.Where(late => late.Seconds - early.Seconds > leastSeconds),
                (early, late) => (late.Frames - early.Frames) / (late.Seconds - early.Seconds)
            )
            .Median();
    }

    public void Reset()
    {
        _points.Clear();
        _slotEndSeconds = double.NegativeInfinity;
    }
}
