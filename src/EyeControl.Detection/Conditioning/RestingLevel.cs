namespace EyeControl.Detection.Conditioning;

/// <summary>Follows the muscle's resting level, so that a tense forehead or a change of gain does not look like a raise.</summary>
internal sealed class RestingLevel
{
    private const double SmoothingWeight = 0.1;
    private const double RisePerTick = 1 + 0.04 / Ticks.PerSecond;
    private const double FallPerTick = 1 - 0.06 / Ticks.PerSecond;

    // A level far too high, as a loose electrode leaves, must come down between raises, however often they are tried.
    private const double DropPerTick = 1 - 1.0 / Ticks.PerSecond;
    private const double FarBelowShare = 0.4;
    private const double Lowest = 0.5;
    private const double Highest = 20;

    private double _smoothed = 1;
    private double _rest = 1;

    public double Normalise(double power)
    {
        _smoothed += SmoothingWeight * (Math.Sqrt(power) - _smoothed) + Subnormals.Guard;
        var change =
            _smoothed > _rest ? RisePerTick
            : _smoothed > FarBelowShare * _rest ? FallPerTick
            : DropPerTick;
        _rest = Math.Clamp(_rest * change, Lowest, Highest);
        return power / (_rest * _rest);
    }
}
