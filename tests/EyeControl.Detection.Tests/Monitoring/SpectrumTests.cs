using System.Runtime.InteropServices;
using EyeControl.Detection.Monitoring.Spectra;
using EyeControl.Detection.Monitoring.Waveforms;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class SpectrumTests
{
    private const string SciPy = """
        import sys, numpy, scipy.fft, scipy.signal
        x = numpy.fromfile(sys.argv[1])
        for length in 512, 500, 333:
            scipy.signal.welch(x, 250, nperseg=length)[1].tofile(f"{sys.argv[1]}.{length}")
        (2 * abs(scipy.fft.rfft(x - x.mean())) / len(x)).tofile(sys.argv[1] + ".fft")
        """;

    [Fact]
    public void WelchAndFft_MatchSciPyForEvenAndOddLengths()
    {
        var python = Requires.Python("scipy");
        using var folder = new ScratchFolder();
        var signal = Signal(Noise(20.004, 250).Plus(Of(20.004, 250, time => 300 + time + 4 * Math.Sin(61 * time))));
        File.WriteAllBytes(folder.PathOf("x"), MemoryMarshal.AsBytes(signal.Samples.AsSpan()));

        var result = ChildProcess.Run(python, "-c", SciPy, folder.PathOf("x"));

        Assert.True(result.ExitCode == 0, result.Error);
        foreach (var length in new[] { 512, 500, 333 })
        {
            AssertClose(folder.PathOf($"x.{length}"), Welch.Of(signal, length / 250.0)?.Density);
        }
        AssertClose(folder.PathOf("x.fft"), Fft.Amplitudes(signal)?.Amplitudes);
    }

    [Fact]
    public void Sine_ShowsItsAmplitudeAndPower()
    {
        var sine = Signal(Sine(10, 250, 12, amplitude: 3));

        Assert.Equal(3, Fft.Amplitudes(sine)?.Amplitudes[120] ?? 0, 1e-9);
        Assert.Equal(4.5, Welch.Of(sine, 2)?.Power(10, 14) ?? 0, 1e-9);
    }

    [Fact]
    public void WindowsWithLostSamples_AreLeftOut()
    {
        var samples = Sine(10, 250, 12, amplitude: 3);
        samples[1100] = double.NaN;

        var spectrum = Welch.Of(Signal(samples), 2);

        Assert.Equal(7, spectrum?.SegmentCount);
        Assert.Equal(4.5, spectrum?.Power(10, 14) ?? 0, 1e-9);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(59.87)]
    [InlineData(51.2)]
    public void Hum_IsMeasuredInFrequencyAndSize(double hz)
    {
        var hum = HumIn(Noise(60, 250).Plus(Sine(60, 250, hz, amplitude: 2)));

        Assert.True(hum?.IsPresent);
        Assert.Equal(hz, hum?.FrequencyHz ?? 0, 0.03);
        Assert.Equal(Math.Sqrt(2), hum?.Rms ?? 0, 0.03);
        Assert.Equal(2 / 3.0, hum?.Share ?? 0, 0.02);
    }

    [Fact]
    public void NoiseOrAnotherTone_IsNotCalledHum()
    {
        Assert.All(Enumerable.Range(1, 20), seed => Assert.False(HumIn(Noise(1 + seed, 250, seed: seed))?.IsPresent));
        Assert.False(HumIn(Sine(20, 250, 10))?.IsPresent);
    }

    [Fact]
    public void RateTooLowToShowTheMains_CannotTellTheHum() => Assert.Null(HumIn(Noise(20, 80), 80));

    private static Waveform Signal(double[] samples, double rateHz = 250) => new("x", "", rateHz, samples);

    private static MainsHum? HumIn(double[] samples, double rateHz = 250) =>
        MainsHum.In(Welch.Of(Signal(samples, rateHz), 2) ?? throw new InvalidOperationException()).Value;

    private static void AssertClose(string expectedPath, double[]? actual)
    {
        var expected = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(expectedPath)).ToArray();
        Assert.NotNull(actual);
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, 1e-8 * pair.First + 1e-11));
    }
}
