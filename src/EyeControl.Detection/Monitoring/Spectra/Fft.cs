using System.Numerics;
using EyeControl.Detection.Monitoring.Waveforms;
using MathNet.Numerics.IntegralTransforms;

namespace EyeControl.Detection.Monitoring.Spectra;

/// <summary>A single-sided amplitude spectrum: a sine of amplitude 1 that falls on a bin gives 1.</summary>
internal sealed record AmplitudeSpectrum(double BinHz, double[] Amplitudes);

internal static class Fft
{
    public const int MostSamples = 1 << 18;

    /// <summary>One transform, with no window, of the longest unbroken stretch, up to <see cref="MostSamples"/> of it.</summary>
    public static AmplitudeSpectrum? Amplitudes(Waveform waveform)
    {
        var (start, length) = waveform.UnbrokenRuns().DefaultIfEmpty().MaxBy(run => run.Length);
        length = Math.Min(length, MostSamples);
        return length >= 2 && OneSided(waveform.Samples.AsSpan(start, length), window: null) is { } bins
            ? new(
                waveform.RateHz / length,
                [.. bins.Select((value, bin) => SidesOf(bin, length) * value.Magnitude / length)]
            )
            : null;
    }

    /// <summary>The bins up to half the rate, of the samples less their mean; null if one was lost.</summary>
    public static Complex[]? OneSided(ReadOnlySpan<double> samples, double[]? window)
    {
        var sum = 0.0;
        foreach (var sample in samples)
        {
            sum += sample;
        }
        if (!double.IsFinite(sum))
        {
            return null;
        }
        var values = new Complex[samples.Length];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = (samples[index] - sum / samples.Length) * (window?[index] ?? 1);
        }
        Fourier.Forward(values, FourierOptions.Matlab);
        return values[..(samples.Length / 2 + 1)];
    }

    /// <summary>Every bin has a mirror image, except those at 0 Hz and at half the rate.</summary>
    public static int SidesOf(int bin, int length) => bin == 0 || 2 * bin == length ? 1 : 2;
}
