using CsCheck;
using EyeControl.Acquisition;
using EyeControl.Detection.Monitoring.Beats;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class BeatDetectorTests
{
    private const double RateHz = 250;

    [Theory]
    [InlineData(25, 250)]
    [InlineData(60, 100)]
    [InlineData(75, 243.6)]
    [InlineData(130, 1000)]
    [InlineData(90, 10_000)]
    [InlineData(210, 500)]
    public void AnyHeartRateAndSampleRate_GivesEachBeatOnItsPeakWithinASecond(double bpm, double rateHz)
    {
        var truth = Beats(bpm, 0.5, 19.5);

        var found = BeatDetector.FindAll(Ecg(truth, 20, rateHz), rateHz);

        AssertSame(truth, found, toleranceSeconds: 0.004);
        Assert.All(found, beat => Assert.InRange(beat.DecidedSeconds - beat.OnsetSeconds, 0, 1));
    }

    [Fact]
    public void ChunkingSignGainAndOffset_DoNotChangeTheBeats()
    {
        var ecg = Ecg(Beats(70, 0.5, 14), 15, RateHz, noise: 0.05);
        double[] expected = [.. BeatDetector.FindAll(ecg, RateHz).Select(beat => beat.OnsetSeconds)];

        var variations = Gen.Select(
            Gen.Int[1, 900],
            Gen.Bool.Select(isUp => isUp ? 1 : -1),
            Gen.Double[-6, 6],
            Gen.Double[-1000, 1000]
        );
        foreach (var (chunk, sign, decades, offset) in variations.Cases(25))
        {
            var found = new List<Heartbeat>();
            var detector = new BeatDetector(RateHz, found.Add);
            foreach (var piece in ecg.Select(value => sign * Math.Pow(10, decades) * (value + offset)).Chunk(chunk))
            {
                detector.Push(piece);
            }
            detector.Finish();
            AssertSame(expected, found, toleranceSeconds: 1e-6);
        }
    }

    [Fact]
    public void SignalCutJustAfterADecision_StillGivesThatBeat()
    {
        var ecg = Ecg(Beats(70, 0.5, 14), 15, RateHz, noise: 0.05);
        var whole = BeatDetector.FindAll(ecg, RateHz);
        var early = new List<Heartbeat>();

        new BeatDetector(RateHz, early.Add).Push(ecg.AsSpan(0, (int)Math.Round(whole[8].DecidedSeconds * RateHz) + 1));

        Assert.Equal(whole.Take(9), early);
    }

    [Fact]
    public void TallTWaves_AreNotBeats()
    {
        var truth = Beats(55, 0.5, 29);

        AssertSame(truth, BeatDetector.FindAll(Ecg(truth, 30, RateHz, tWave: 1.1), RateHz));
    }

    [Fact]
    public void EveryOtherBeatBlocked_LeavesTheLonePWavesUncounted()
    {
        var truth = Beats(40, 0.5, 59);
        var ecg = Ecg(truth, 60, RateHz);
        Array.ForEach(truth, beat => AddWave(ecg, RateHz, beat + 0.58, 0.022, 0.2));

        AssertSame(truth, BeatDetector.FindAll(ecg, RateHz));
    }

    [Theory]
    [InlineData(50)]
    [InlineData(60)]
    public void HumAndDriftLargerThanTheBeats_AreIgnored(double mainsHz)
    {
        var truth = Beats(70, 0.5, 29);
        var ecg = Ecg(truth, 30, 500).Plus(Sine(30, 500, mainsHz + 0.1, 2)).Plus(Sine(30, 500, 0.3, 5));

        AssertSame(truth[1..], [.. BeatDetector.FindAll(ecg, 500).Where(beat => beat.OnsetSeconds is > 1 and < 29)]);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(50)]
    public void SuddenChangeOfGain_IsFollowedWithinTenSeconds(double factor)
    {
        var truth = Beats(60, 0.5, 59);
        double[] ecg =
        [
            .. Ecg(truth, 60, RateHz).Select((value, index) => index < 20.1 * RateHz ? value : factor * value),
        ];

        AssertSame(truth[30..], [.. BeatDetector.FindAll(ecg, RateHz).Where(beat => beat.OnsetSeconds > 30)]);
    }

    [Fact]
    public void HeartThatStops_GivesNoBeatsFromTheNoise()
    {
        var truth = Beats(60, 0.5, 20);

        AssertSame(truth, BeatDetector.FindAll(Ecg(truth, 120, RateHz, noise: 0.02), RateHz));
    }

    [Fact]
    public void LostSamplesAndAJumpAfterThem_GiveNoBeatAndNoInterval()
    {
        var truth = Beats(60, 0.5, 19);
        double[] ecg =
        [
            .. Ecg(truth, 20, RateHz)
                .Select(
                    (value, index) =>
                        (index / RateHz) switch
                        {
                            < 8 => value,
                            < 10.1 => double.NaN,
                            _ => value + 40,
                        }
                ),
        ];

        var found = BeatDetector.FindAll(ecg, RateHz);

        AssertSame([.. truth[..8], .. truth[10..]], found);
        Assert.Null(found[8].IntervalSeconds);
        Assert.Equal(1, found[9].IntervalSeconds ?? 0, 0.01);
    }

    [Fact]
    public void RateTooLow_IsRefused() => Assert.Throws<InputException>(() => new BeatDetector(20, _ => { }));

    private static void AssertSame(double[] truth, IReadOnlyList<Heartbeat> found, double toleranceSeconds = 0.02)
    {
        Assert.Equal(truth.Length, found.Count);
        Assert.All(truth.Zip(found), pair => Assert.Equal(pair.First, pair.Second.OnsetSeconds, toleranceSeconds));
    }
}
