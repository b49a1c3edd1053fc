namespace EyeControl.Detection.Conditioning;

/// <summary>Follows the muscle's resting level, so that a tense forehead or a change of gain does not look like a raise.</summary>
internal sealed class RestingLevel
{
    private const double SmoothingWeight = 0.1;
    private const double RisePerTick = 1 + 0.04 / Ticks.PerSecond;
    private const double FallPerTick = 1 - 0.06 / Ticks.PerSecond;
    private const double Lowest = 0.5;
    private const double Highest = 20;

    private double _smoothed = 1;
    private double _rest = 1;

    public double Normalise(double power)
    {
        _smoothed += SmoothingWeight * (Math.Sqrt(power) - _smoothed) + Subnormals.Guard;
        _rest = Math.Clamp(_rest * (_smoothed > _rest ? RisePerTick : FallPerTick), Lowest, Highest);
        return power / (_rest * _rest);
    }
}
