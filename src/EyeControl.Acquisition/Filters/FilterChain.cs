using System.Numerics;

namespace EyeControl.Acquisition.Filters;

/// <summary>Filters of any kind, one after another.</summary>
internal sealed class FilterChain(IFilter[] filters, double rateHz) : IFilter
{
    public double RateHz => rateHz;

    public double Process(double sample)
    {
        foreach (var filter in filters)
        {
            sample = filter.Process(sample);
        }
        return sample;
    }

    public void Reset(double level = 0)
    {
        foreach (var filter in filters)
        {
            filter.Reset(level);
            level *= filter.ResponseAt(0).Real;
        }
    }

    public Complex ResponseAt(double hz) =>
        filters.Aggregate(Complex.One, (response, filter) => response * filter.ResponseAt(hz));
}
