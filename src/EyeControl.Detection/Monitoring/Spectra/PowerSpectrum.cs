namespace EyeControl.Detection.Monitoring.Spectra;

/// <summary>A one-sided power spectral density.</summary>
/// <param name="BinHz">The spacing of the bins; the first is at 0 Hz.</param>
/// <param name="Density">The signal's unit squared, for each hertz.</param>
/// <param name="SegmentCount">How many segments were averaged.</param>
internal sealed record PowerSpectrum(double BinHz, double[] Density, int SegmentCount)
{
    public double HighestHz => (Density.Length - 1) * BinHz;

    /// <summary>The bins from one frequency to another, both included.</summary>
    public IEnumerable<int> Bins(double lowHz, double highHz)
    {
        const double Rounding = 1e-6;
        var first = Math.Max(0, (int)Math.Ceiling(lowHz / BinHz - Rounding));
        var last = (int)Math.Min(Density.Length - 1, Math.Floor(highHz / BinHz + Rounding));
        return Enumerable.Range(first, Math.Max(0, last - first + 1));
    }

    public double Power(double lowHz, double highHz) => Bins(lowHz, highHz).Sum(bin => Density[bin]) * BinHz;

    public double PeakHz(double lowHz, double highHz) => Bins(lowHz, highHz).MaxBy(bin => Density[bin]) * BinHz;

    /// <summary>The frequency that splits a band's power in two.</summary>
    public double MedianHz(double lowHz, double highHz)
    {
        var remaining = Power(lowHz, highHz) / BinHz / 2;
        foreach (var bin in Bins(lowHz, highHz))
        {
            if (Density[bin] >= remaining)
            {
                return (bin - 0.5 + remaining / Density[bin]) * BinHz;
            }
            remaining -= Density[bin];
        }
        return double.NaN;
    }

    /// <summary>The mean of spectra that have the same bins; null for none.</summary>
    public static PowerSpectrum? Mean(IEnumerable<PowerSpectrum> spectra)
    {
        PowerSpectrum? sum = null;
        var count = 0;
        foreach (var spectrum in spectra)
        {
            sum ??= spectrum with { Density = new double[spectrum.Density.Length] };
            for (var bin = 0; bin < sum.Density.Length; bin++)
            {
                sum.Density[bin] += spectrum.Density[bin] * spectrum.SegmentCount;
            }
            count += spectrum.SegmentCount;
        }
        return sum is null ? null : new(sum.BinHz, Array.ConvertAll(sum.Density, density => density / count), count);
    }
}
