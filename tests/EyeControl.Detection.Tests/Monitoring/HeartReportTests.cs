using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class HeartReportTests
{
    private const double RateHz = 250;

    [Fact]
    public void IntervalsOf770And830Milliseconds_GiveTheirRateAndVariability()
    {
        double[] beats = [.. Enumerable.Range(0, 75).Select(beat => 0.5 + 0.8 * beat + (beat % 2 == 0 ? 0 : 0.03))];

        var heart = Analyse(Ecg(beats, 60.3, RateHz));

        Assert.Equal(75, heart.Rate.Value?.MeanBpm ?? 0, 0.05);
        Assert.Equal(30.2, heart.Variability.Value?.SdnnMilliseconds ?? 0, 0.5);
        Assert.Equal(60, heart.Variability.Value?.RmssdMilliseconds ?? 0, 1.0);
        Assert.Equal(100, heart.Variability.Value?.Pnn50Percent);
    }

    [Fact]
    public void EarlyBeats_CountForTheRateButNotForVariability()
    {
        double[] beats = [.. Enumerable.Range(0, 60).Select(beat => 0.5 + beat - (beat % 10 == 5 ? 0.35 : 0))];

        var heart = Analyse(Ecg(beats, 60, RateHz));

        Assert.Equal(60, heart.Rate.Value?.MeanBpm ?? 0, 0.05);
        Assert.InRange(heart.Variability.Value?.RmssdMilliseconds ?? 99, 0, 2);
    }

    [Fact]
    public void EveryOtherBeatEarly_GivesARateButNoVariability()
    {
        var heart = Analyse(
            Ecg([.. Enumerable.Range(0, 60).Select(beat => 0.5 + beat - 0.4 * (beat % 2))], 60, RateHz)
        );

        Assert.True(heart.Rate.IsKnown);
        Assert.Contains("irregular", heart.Variability.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void MinuteWithTheLeadOff_DoesNotLowerTheRate()
    {
        var half = Ecg(Beats(80, 0.4, 30), 30, RateHz);

        var rate = Analyse([.. half, .. new double[60 * (int)RateHz], .. half]).Rate.Value;

        Assert.Equal(80, rate?.MeanBpm ?? 0, 0.5);
        Assert.Equal(0.5, rate?.ReadableShare ?? 0, 0.05);
    }

    [Fact]
    public void LeadSwingingFromRailToRail_IsNotCountedInTheRate()
    {
        var swings = Sine(64, RateHz, 1.3, 50).Select(value => Math.Clamp(value, -5, 5));

        Assert.Equal(80, Analyse([.. Ecg(Beats(80, 0.4, 48), 48, RateHz), .. swings]).Rate.Value?.MeanBpm ?? 0, 1.0);
    }

    [Fact]
    public void TenSeconds_GiveARateButNoVariability()
    {
        var heart = Analyse(Ecg(Beats(60, 0.5, 10), 10, RateHz));

        Assert.Equal(60, heart.Rate.Value?.MeanBpm ?? 0, 0.1);
        Assert.Contains("20 are needed", heart.Variability.Reason, StringComparison.Ordinal);
    }

    private static HeartReport Analyse(double[] samples) => HeartReport.Of(new Waveform("ecg", "mV", RateHz, samples));
}
