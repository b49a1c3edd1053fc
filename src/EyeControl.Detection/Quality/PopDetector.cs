using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Quality;

/// <summary>Finds electrode pops: steps that are over within 20 ms, which no eye or lid can make, and that last.</summary>
internal sealed class PopDetector(ChannelModel model)
{
    private const int Length = 32;
    private const double Sharpness = 6.5;
    private const double SmallestShareOfGesture = 0.5;
    private const double SmallestShareOfRaise = 1.5;
    private const double SmallestInNoiseSteps = 25;
    private const double NoiseWeight = 0.02;
    private const int SettlingTicks = 50;
    private const int OnePopTicks = 10;
    private const int RepeatTicks = 3 * Ticks.PerSecond;

    // One tug at a wire gives a cluster of pops. Only when they go on for longer is the electrode at fault.
    private const int OneTugTicks = 2 * Ticks.PerSecond;

    // A muscle makes sharp steps too, but goes on making them. So its channel is judged in hindsight.
    private const int MuscleHindsightTicks = 12;

    // Hindsight misses pops that come close together, so a muscle's electrode must stay quiet for longer to be trusted.
    private readonly int _quietTicks = model.IsMuscle ? 3 * RepeatTicks : RepeatTicks;
    private readonly int _hindsightTicks = model.IsMuscle ? MuscleHindsightTicks : 0;
    private readonly bool _isMuscle = model.IsMuscle;
    private readonly double[] _recent = new double[Length];
    private long _now;
    private long _lastPop = long.MinValue / 2;
    private long _ticksMeasured;
    private long _spellStart;
    private long _poppingUntil;
    private double _noiseStep;

    public bool IsPopping => _now < _poppingUntil;

    public long TicksSincePop => _now - _lastPop;

    public bool Push(in ChannelTick tick)
    {
        _recent[++_now % Length] = tick.Wideband;
        var isPop = _ticksMeasured > SettlingTicks && (IsStep() || (_isMuscle && IsWildForAMuscle()));
        if (!tick.IsStill)
        {
            // Capped, or the pops themselves would raise the bar for the next.
            var step = Math.Abs(Ago(8) - Ago(10));
            step = ++_ticksMeasured > SettlingTicks ? Math.Min(step, 2 * _noiseStep) : step;
            _noiseStep += Math.Max(NoiseWeight, 1.0 / _ticksMeasured) * (step - _noiseStep) + Subnormals.Guard;
        }
        if (isPop && TicksSincePop > OnePopTicks)
        {
            _spellStart = TicksSincePop < RepeatTicks || IsPopping ? _spellStart : _now;
            _poppingUntil = _now - _spellStart > OneTugTicks ? _now + _quietTicks : _poppingUntil;
            _lastPop = _now;
        }
        return isPop;
    }

    private bool IsStep()
    {
        var (before, step, after) = (Ago(6) - Ago(8), Ago(4) - Ago(6), Ago(2) - Ago(4));
        var (sign, size) = (Math.Sign(step), Math.Abs(step));
        var lasting = sign * (Ago(2) + Ago(3) + Ago(4) - Ago(6) - Ago(7) - Ago(8)) / 3;
        var smallest =
            model.GestureLevel > 0
                ? Math.Max(
                    (_isMuscle ? SmallestShareOfRaise : SmallestShareOfGesture) * model.GestureLevel,
                    Sharpness * _noiseStep
                )
                : SmallestInNoiseSteps * _noiseStep;
        return size > smallest
            && size > Sharpness * Math.Max(Math.Abs(before), sign * after)
            && (_isMuscle ? size > Sharpness * RoughnessSince() : lasting > size / 2);
    }

    /// <summary>Pops in a cluster hide each other's sharpness, but no muscle shifts its channel's level this far.</summary>
    private bool IsWildForAMuscle()
    {
        const double LargestShiftInGestures = 2.5;
        var shift = 0.0;
        for (var ticks = -_hindsightTicks; ticks < 0; ticks++)
        {
            shift += (Ago(ticks) - Ago(ticks + _hindsightTicks)) / _hindsightTicks;
        }
        return model.GestureLevel > 0 && Math.Abs(shift) > LargestShiftInGestures * model.GestureLevel;
    }

    private double RoughnessSince()
    {
        var sum = 0.0;
        for (var ticks = -_hindsightTicks; ticks < -_hindsightTicks / 2; ticks++)
        {
            sum += Math.Abs(Ago(ticks) - 2 * Ago(ticks + 1) + Ago(ticks + 2)) / 2;
        }
        return sum / (_hindsightTicks / 2);
    }

    private double Ago(int ticks) => _recent[(_now + Length - _hindsightTicks - ticks) % Length];
}
