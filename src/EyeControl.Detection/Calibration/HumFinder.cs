using System.Numerics;
using EyeControl.Acquisition.Signals;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>Measures lines of interference. A slow or misreported rate folds the mains to any frequency at all.</summary>
internal static class HumFinder
{
    private const double LowestHz = 8;
    private const double HighestHz = 200;
    private const double SegmentSeconds = 2;
    private const int MostSegments = 40;
    private const double NeighbourhoodHz = 5;
    private const double Prominence = 12;
    private const double SameLineHz = 0.8;
    private const int MostLines = 3;

    public static List<double> Find(SignalClip clip, IReadOnlyList<int> columns)
    {
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)(SegmentSeconds * clip.Layout.RateHz));
        var binHz = clip.Layout.RateHz / length;
        var peaks = columns.SelectMany(column => Peaks(MedianSpectrum(clip.Column(column), length), binHz));
        List<double> alwaysRemoved = [50, 60, 100, 120, 150, 180];
        var lines = new List<double>();
        foreach (var (hz, _) in peaks.OrderByDescending(peak => peak.Prominence))
        {
            if (lines.Count < MostLines && lines.Concat(alwaysRemoved).All(known => Math.Abs(known - hz) > SameLineHz))
            {
                lines.Add(hz);
            }
        }
        return lines;
    }

    private static IEnumerable<(double Hz, double Prominence)> Peaks(double[] power, double binHz)
    {
        var reach = (int)(NeighbourhoodHz / binHz);
        for (var bin = (int)(LowestHz / binHz); bin < Math.Min(power.Length - 1, HighestHz / binHz); bin++)
        {
            var around = power[Math.Max(0, bin - reach)..Math.Min(power.Length, bin + reach + 1)];
            var prominence = power[bin] / around.Median();
            if (power[bin] >= around.Max() && prominence > Prominence && double.IsFinite(prominence))
            {
                var shift = (power[bin + 1] - power[bin - 1]) / (power[bin - 1] + power[bin] + power[bin + 1]);
                yield return (Math.Round((bin + shift) * binHz, 1), prominence);
            }
        }
    }

    /// <summary>The median over segments keeps what is always there, and drops gestures and corrupt samples.</summary>
    private static double[] MedianSpectrum(double[] samples, int length)
    {
        var window = Window.Hann(length);
        var spectra = new List<double[]>();
        for (var start = 0; start + length < samples.Length; start += Math.Max(length, samples.Length / MostSegments))
        {
            // Differences remove offset and drift, which would leak into every bin.
            var segment = Enumerable
                .Range(0, length)
                .Select(index => new Complex(window[index] * (samples[start + index + 1] - samples[start + index]), 0))
                .ToArray();
            if (segment.All(Complex.IsFinite))
            {
                Fourier.Forward(segment);
                spectra.Add([.. segment.Take(length / 2).Select(value => value.MagnitudeSquared())]);
            }
        }
        return spectra.Count < 3
            ? []
            : [.. Enumerable.Range(0, length / 2).Select(bin => spectra.Select(spectrum => spectrum[bin]).Median())];
    }
}
