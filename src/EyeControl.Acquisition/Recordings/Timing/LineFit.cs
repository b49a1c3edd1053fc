using System.Runtime.CompilerServices;

namespace EyeControl.Acquisition.Recordings.Timing;

/// <summary>A least-squares slope through evenly spaced values, shared by stretches that each have their own level.</summary>
internal sealed class LineFit
{
    private long _total;
    private long _count;
    private double _mean;
    private double _xx;
    private double _xy;
    private double _yy;

    public double Slope => _xx > 0 ? _xy / _xx : 0;

    /// <summary>The root mean square of the distances from the line.</summary>
    public double Scatter => Math.Sqrt(Math.Max(0, _yy - Slope * _xy) / Math.Max(1, _total));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        // Welford's update, in which the position lies (count + 1) / 2 beyond the mean of those before it.
        var (dx, dy) = ((_count + 1) / 2.0, value - _mean);
        var weight = (double)_count / (_count + 1);
        _xx += weight * dx * dx;
        _xy += weight * dx * dy;
        _yy += weight * dy * dy;
        _mean += dy / ++_count;
    }

    public void EndStretch() => (_total, _count, _mean) = (_total + _count, 0, 0);
}
