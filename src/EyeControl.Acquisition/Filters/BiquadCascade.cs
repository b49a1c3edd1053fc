using System.Numerics;

namespace EyeControl.Acquisition.Filters;

/// <summary>Second-order sections in a row, in transposed direct form II. With no section it passes everything.</summary>
internal sealed class BiquadCascade(Biquad[] sections, double rateHz) : IFilter
{
    // A state decaying through the subnormal numbers would slow a flat channel a hundredfold.
    private const double Negligible = 1e-200;

    private readonly Biquad[] _sections = sections;
    private readonly (double First, double Second)[] _states = new (double, double)[sections.Length];

    public double RateHz => rateHz;

    /// <summary>A new filter, at rest, that is this one followed by <paramref name="next"/>.</summary>
    public BiquadCascade Then(BiquadCascade next) => new([.. _sections, .. next._sections], rateHz);

    public double Process(double sample)
    {
        if (!double.IsFinite(sample))
        {
            return double.NaN;
        }
        for (var index = 0; index < _sections.Length; index++)
        {
            ref readonly var section = ref _sections[index];
            ref var state = ref _states[index];
            var output = section.B0 * sample + state.First;
            if (Math.Abs(output) < Negligible)
            {
                output = 0;
            }
            state.First = section.B1 * sample - section.A1 * output + state.Second;
            state.Second = section.B2 * sample - section.A2 * output;
            sample = output;
        }
        return sample;
    }

    public void Reset(double level = 0)
    {
        level = double.IsFinite(level) ? level : 0;
        for (var index = 0; index < _sections.Length; index++)
        {
            var section = _sections[index];
            var output = level * section.GainAtZeroHz;
            _states[index] = (output - section.B0 * level, section.B2 * level - section.A2 * output);
            level = output;
        }
    }

    public Complex ResponseAt(double hz) =>
        _sections.Aggregate(Complex.One, (response, section) => response * section.ResponseAt(Math.Tau * hz / rateHz));
}
