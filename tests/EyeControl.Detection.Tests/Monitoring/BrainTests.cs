using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.Recordings;
using EyeControl.Detection.Monitoring.Brain;
using EyeControl.Detection.Monitoring.Waveforms;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class BrainTests
{
    private const double RateHz = 128;

    [Theory]
    [InlineData("S002", 9.2)]
    [InlineData("S003", 15.0)]
    public void RealEyes_AreToldApartWithThePublishedAlphaRatio(string person, double ratio)
    {
        var (open, closed) = (
            Real($"recordings/eeg-eyes/{person}R01.edf"),
            Real($"recordings/eeg-eyes/{person}R02.edf")
        );

        Assert.Equal((EyeState.Open, EyeState.Closed), (open.Eyes.State, closed.Eyes.State));
        Assert.InRange(open.Stretches.Count(stretch => stretch.State == EyeState.Closed), 0, 1);
        Assert.InRange(closed.Stretches.Count(stretch => stretch.State == EyeState.Closed), 10, 12);
        Assert.Equal(ratio, AlphaOf(closed) / AlphaOf(open), 0.05 * ratio);
    }

    [Fact]
    public void RealTrainsOfBlinks_AreCalledBlinkingAndTheQuietMinuteIsNot()
    {
        var stretches = Real("recordings/blinks-and-jaw/s01_demo.csv").Stretches;

        Assert.Equal(
            [5, 15],
            stretches
                .Where(stretch => stretch is { State: EyeState.Blinking, OnsetSeconds: < 75 })
                .Select(stretch => stretch.OnsetSeconds)
        );
    }

    [Theory]
    [InlineData(1, 1.2)]
    [InlineData(-1, 3)]
    public void OneChannel_ShowsOpenThenClosedThenBlinking(double sign, double blinksPerSecond)
    {
        var samples = Background(30)
            .Plus(Of(30, RateHz, time => time is >= 10 and < 20 ? 25 * double.SinPi(20 * time) : 0));
        foreach (var blink in Beats(60 * blinksPerSecond, 20.4, 30).Concat([2, 7]))
        {
            AddWave(samples, RateHz, blink, 0.06, sign * 200);
        }

        var brain = BrainReport.Of([new Waveform("eeg", "uV", RateHz, samples)]);

        Assert.Equal(
            [EyeState.Open, EyeState.Open, EyeState.Closed, EyeState.Closed, EyeState.Blinking, EyeState.Blinking],
            brain.Stretches.Select(stretch => stretch.State)
        );
    }

    [Theory]
    [InlineData(2, "delta")]
    [InlineData(6, "theta")]
    [InlineData(10, "alpha")]
    [InlineData(20, "beta")]
    [InlineData(38, "gamma")]
    public void Tone_PutsItsPowerInItsBand(double hz, string name)
    {
        var spectrum = BrainReport
            .Of([new Waveform("eeg", "uV", RateHz, Sine(10, RateHz, hz, 10).Plus(Background(10, 0.01)))])
            .Spectrum.Value;

        Assert.NotNull(spectrum);
        Assert.All(EegBand.All, band => Assert.Equal(band.Name == name ? 50 : 0, band.PowerIn(spectrum) ?? -1, 0.1));
    }

    [Fact]
    public void Bands_NeitherOverlapNorLeaveGaps()
    {
        var spectrum = BrainReport.Of([new Waveform("eeg", "uV", RateHz, Background(10))]).Spectrum.Value;

        Assert.NotNull(spectrum);
        Assert.Equal(spectrum.Power(0.5, 45), EegBand.All.Sum(band => band.PowerIn(spectrum) ?? 0), 1e-9);
    }

    [Fact]
    public void FlatChannel_IsLeftOutOfTheMean()
    {
        Waveform sound = new("O1", "uV", RateHz, Background(10));

        Assert.Equal([sound], BrainReport.Of([new("O2", "uV", RateHz, new double[1280]), sound]).Used);
    }

    private static double[] Background(double seconds, double rms = 20) =>
        FilterDesign.LowPass(1, 4, RateHz).Apply(Noise(seconds, RateHz, rms));

    private static double AlphaOf(BrainReport brain) =>
        brain.Spectrum.IsKnown ? EegBand.Alpha.PowerIn(brain.Spectrum.Value) ?? 0 : 0;

    private static BrainReport Real(string path)
    {
        var recording = Recording.Open(Requires.Shared(path));
        var excerpt = new Excerpt(recording.Layout, recording.OpenSource);
        return BrainReport.Of(
            excerpt.Read(Montages.Choose(recording.Layout)),
            Montages.NearEyes(recording.Layout) is { } near ? excerpt.Read(near) : null
        );
    }
}
