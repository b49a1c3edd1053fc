using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Quality;

/// <summary>Finds electrode pops: steps that are over within 20 ms, which no eye or lid can make, and that last.</summary>
/// <param name="gestureLevel">The size of a large gesture; 0 when not known.</param>
internal sealed class PopDetector(double gestureLevel)
{
    private const int Length = 16;
    private const double Sharpness = 4;
    private const double SmallestShareOfGesture = 0.5;
    private const double SmallestInNoiseSteps = 25;
    private const double NoiseWeight = 0.02;
    private const int SettlingTicks = 50;
    private const int OnePopTicks = 10;
    private const int RepeatTicks = 3 * Ticks.PerSecond;

    // One tug at a wire gives a cluster of pops. Only when they go on for longer is the electrode at fault.
    private const int OneTugTicks = 2 * Ticks.PerSecond;

    private readonly double[] _recent = new double[Length];
    private long _now;
    private long _lastPop = long.MinValue / 2;
    private long _spellStart;
    private long _poppingUntil;
    private double _noiseStep;

    public bool IsPopping => _now < _poppingUntil;

    public long TicksSincePop => _now - _lastPop;

    public bool Push(in ChannelTick tick)
    {
        _recent[++_now % Length] = tick.Wideband;
        var (before, step, after) = (Ago(6) - Ago(8), Ago(4) - Ago(6), Ago(2) - Ago(4));
        var sign = Math.Sign(step);
        var lasting = sign * (Ago(2) + Ago(3) + Ago(4) - Ago(6) - Ago(7) - Ago(8)) / 3;
        var smallest =
            gestureLevel > 0
                ? Math.Max(SmallestShareOfGesture * gestureLevel, 8 * _noiseStep)
                : SmallestInNoiseSteps * _noiseStep;
        var isPop =
            _now > SettlingTicks
            && Math.Abs(step) > smallest
            && Math.Abs(step) > Sharpness * Math.Max(Math.Abs(before), sign * after)
            && lasting > Math.Abs(step) / 2;
        var weight = Math.Max(NoiseWeight, 1.0 / _now);
        _noiseStep += weight * (Math.Abs(Ago(8) - Ago(10)) - _noiseStep) + Subnormals.Guard;
        if (isPop && TicksSincePop > OnePopTicks)
        {
            _spellStart = TicksSincePop < RepeatTicks ? _spellStart : _now;
            _poppingUntil = _now - _spellStart > OneTugTicks ? _now + RepeatTicks : _poppingUntil;
            _lastPop = _now;
        }
        return isPop;
    }

    private double Ago(int ticks) => _recent[(_now + Length - ticks) % Length];
}
