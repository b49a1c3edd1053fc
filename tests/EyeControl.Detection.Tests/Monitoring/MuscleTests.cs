using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.Recordings;
using EyeControl.Detection.Monitoring.Muscle;
using EyeControl.Detection.Monitoring.Waveforms;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class MuscleTests
{
    private const double RateHz = 1000;

    [Theory]
    [InlineData("plux_bursts.csv")]
    [InlineData("biosppy_bursts.csv")]
    public void RealBursts_AreEachFoundOnce(string name)
    {
        var recording = Recording.Open(Requires.Shared($"recordings/emg-bursts/{name}"));

        var found = Analyse(recording.ReadClip().Column(0)).Contractions;

        Assert.Equal(recording.Events.Count, found.Count);
        Assert.All(recording.Events.Zip(found), pair =>
            Assert.InRange(
                pair.First.OnsetSeconds + pair.First.DurationSeconds / 2,
                pair.Second.OnsetSeconds,
                pair.Second.OnsetSeconds + pair.Second.DurationSeconds
            )
        );
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(30, 1)]
    [InlineData(0, 0)]
    public void Bursts_GiveTheirOnsetLengthAndSizeWithOrWithoutHum(double hum, double noise)
    {
        var bursts = Of(10, RateHz, time =>
            time is (>= 2 and < 3.5) or (>= 6 and < 6.3) ? 40 * double.SinPi(2 * 110 * time) : 0
        );

        var found = Analyse(bursts.Plus(Noise(10, RateHz, noise)).Plus(Sine(10, RateHz, 50, hum))).Contractions;

        Assert.Equal(2, found.Count);
        Assert.All(found.Zip(new[] { (Onset: 2, Length: 1.5), (Onset: 6, Length: 0.3) }), pair =>
        {
            Assert.Equal(pair.Second.Onset, pair.First.OnsetSeconds, 0.025);
            Assert.Equal(pair.Second.Length, pair.First.DurationSeconds, 0.05);
            Assert.Equal(40 / Math.Sqrt(2), pair.First.Rms, 2.0);
            Assert.Equal(110, pair.First.MedianHz ?? 0, 1.0);
        });
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(8, true)]
    public void HeldEffort_ShowsFatigueOnlyWhenItsSpectrumSinks(double fallPerPartHz, bool isTiring)
    {
        double[] effort =
        [
            .. Enumerable
                .Range(0, 6)
                .SelectMany(part =>
                    FilterDesign.BandPass(2, 50, 160 - part * fallPerPartHz, RateHz).Apply(Noise(5, RateHz, seed: part))
                ),
        ];

        Assert.Equal(isTiring, Analyse(effort).Fatigue.Value?.IsFalling);
    }

    [Fact]
    public void Noise_HasNoContractionAndNoMedianFrequency()
    {
        var muscle = Analyse(Noise(30, RateHz));

        Assert.Empty(muscle.Contractions);
        Assert.Contains("noise", muscle.MedianFrequency.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void RateThatCutsOffTheBand_GivesContractionsButNoMedianFrequency()
    {
        var muscle = Analyse([.. Noise(4, 250), .. Noise(2, 250, 20), .. Noise(4, 250)], 250);

        Assert.Null(Assert.Single(muscle.Contractions).MedianHz);
        Assert.Contains("400", muscle.MedianFrequency.Reason, StringComparison.Ordinal);
    }

    private static MuscleReport Analyse(double[] samples, double rateHz = RateHz)
    {
        var finding = MuscleReport.Of(new Waveform("emg", "uV", rateHz, samples));
        Assert.True(finding.IsKnown, finding.Reason);
        return finding.Value;
    }
}
