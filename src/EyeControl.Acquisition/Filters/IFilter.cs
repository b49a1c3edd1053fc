using System.Numerics;

namespace EyeControl.Acquisition.Filters;

/// <summary>A causal filter for one channel. Processing allocates nothing.</summary>
internal interface IFilter
{
    double RateHz { get; }

    /// <summary>Filters one sample. A lost sample (NaN) comes out as NaN and does not harm the state.</summary>
    double Process(double sample);

    /// <summary>Settles the filter as if it had been fed <paramref name="level"/> for ever.</summary>
    void Reset(double level = 0);

    Complex ResponseAt(double hz);
}
