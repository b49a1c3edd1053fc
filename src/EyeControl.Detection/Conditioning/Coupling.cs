namespace EyeControl.Detection.Conditioning;

/// <summary>How an amplifier's high-pass lets a held look fade. Both rates are 0 for a DC-coupled one.</summary>
/// <param name="FadePerSecond">One over the time constant of the fading.</param>
/// <param name="ReboundPerSecond">The same for a second stage, which swings the signal past its resting level.</param>
internal sealed record Coupling(double FadePerSecond = 0, double ReboundPerSecond = 0);

/// <summary>Undoes a coupling, so that a saccade is one step whether the amplifier made a step or a spike of it.</summary>
internal sealed class CouplingInverter(Coupling coupling)
{
    private const double BaselineTicks = 3 * Ticks.PerSecond;
    private const double AreaKept = 1 - 1 / (0.5 * Ticks.PerSecond);

    private readonly double _fade = coupling.FadePerSecond / Ticks.PerSecond;
    private readonly double _rebound = coupling.ReboundPerSecond / Ticks.PerSecond;
    private double _ticksSeen;
    private double _lastLevel;
    private double _baseline;
    private double _area;

    /// <summary>How far the eye moved during this tick, in the channel's unit.</summary>
    public double Step(double level)
    {
        _ticksSeen = Math.Min(_ticksSeen + 1, BaselineTicks);
        _baseline += (level - _baseline) / _ticksSeen;
        var deflection = (level + _lastLevel) / 2 - _baseline;
        _area = AreaKept * _area + deflection + Subnormals.Guard;
        var step = level - _lastLevel + _fade * (deflection + _rebound * _area);
        _lastLevel = level;
        return step;
    }
}
