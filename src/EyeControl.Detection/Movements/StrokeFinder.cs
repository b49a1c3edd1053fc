using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>Finds strokes on one axis: a stroke lasts while the speed stays near its peak.</summary>
internal sealed class StrokeFinder(MotionHistory history, Axis axis, double slowestPerTick)
{
    private const double EdgeShareOfPeak = 0.3;
    private const int LongestFlankTicks = 30;

    private int _sign;
    private double _peakSpeed;
    private long _peak;
    private long _lastEnd;
    private double _lastSpeed;

    /// <summary>Looks at the newest tick, and tells whether a stroke ended with it.</summary>
    public bool Advance(out Stroke stroke)
    {
        var tick = history.Now - MotionHistory.SpeedLagTicks;
        var speed = tick < 0 ? 0 : history.Speed(axis, tick);
        var hasEnded = _sign != 0 && (_sign * speed < EdgeShareOfPeak * _peakSpeed || tick - _peak > LongestFlankTicks);
        stroke = hasEnded ? Finish(tick) : default;

        var isRising = Math.Abs(speed) > Math.Abs(_lastSpeed) || speed * _lastSpeed < 0;
        if (_sign == 0 ? isRising && Math.Abs(speed) > slowestPerTick : _sign * speed > _peakSpeed)
        {
            (_sign, _peakSpeed, _peak) = (Math.Sign(speed), Math.Abs(speed), tick);
        }
        _lastSpeed = speed;
        return hasEnded;
    }

    private Stroke Finish(long end)
    {
        var start = _peak - 1;
        while (
            start > _lastEnd
            && _peak - start < LongestFlankTicks
            && _sign * history.Speed(axis, start) > EdgeShareOfPeak * _peakSpeed
        )
        {
            start--;
        }
        var step = _sign * history.Path(axis, start, end - 1);
        (_sign, _lastEnd) = (0, end - 1);
        return new Stroke(start, _peak, end, step);
    }
}
