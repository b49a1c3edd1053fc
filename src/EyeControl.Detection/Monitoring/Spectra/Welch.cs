using EyeControl.Detection.Monitoring.Waveforms;
using MathNet.Numerics;

namespace EyeControl.Detection.Monitoring.Spectra;

/// <summary>Welch's method with SciPy's defaults: periodic Hann windows that overlap by half, each less its mean.</summary>
internal static class Welch
{
    /// <summary>Null when no whole segment is free of lost samples.</summary>
    public static PowerSpectrum? Of(Waveform waveform, double segmentSeconds) =>
        PowerSpectrum.Mean(Segments(waveform, waveform.CountOf(segmentSeconds)).OfType<PowerSpectrum>());

    /// <summary>The spectrum of each segment in turn; null for one with a lost sample.</summary>
    public static IEnumerable<PowerSpectrum?> Segments(Waveform waveform, int length, int? hop = null)
    {
        if (length < 2 || length > waveform.Samples.Length)
        {
            yield break;
        }
        var window = Window.HannPeriodic(length);
        var scale = 1 / (waveform.RateHz * window.Sum(weight => weight * weight));
        for (var start = 0; start + length <= waveform.Samples.Length; start += hop ?? length - length / 2)
        {
            var bins = Fft.OneSided(waveform.Samples.AsSpan(start, length), window);
            if (bins is null)
            {
                yield return null;
                continue;
            }
            double[] density =
            [
                .. bins.Select((value, bin) => Fft.SidesOf(bin, length) * scale * value.MagnitudeSquared()),
            ];
            yield return new PowerSpectrum(waveform.RateHz / length, density, SegmentCount: 1);
        }
    }
}
