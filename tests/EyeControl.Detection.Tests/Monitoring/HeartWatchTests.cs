using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Heart;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class HeartWatchTests
{
    private const double RateHz = 250;
    private static readonly SignalLayout Layout = new(
        [new("heog", ChannelRole.Heog), new("ecg", ChannelRole.Ecg)],
        RateHz
    );

    private readonly HeartWatch _watch = HeartWatch.For(Layout, new()) ?? throw new InvalidOperationException();
    private readonly List<(double Seconds, HeartStatus Status)> _announced = [];
    private double _seconds;

    public HeartWatchTests() => _watch.Announced += status => _announced.Add((_seconds, status));

    private IEnumerable<HeartAlarm> Alarms => _announced.Select(entry => entry.Status.Alarm).Distinct();

    [Fact]
    public void NoEcgChannel_GivesNoWatch() =>
        Assert.Null(HeartWatch.For(new([new("heog", ChannelRole.Heog)], RateHz), new()));

    [Fact]
    public void RateInRange_IsShownAndCallsNobody()
    {
        Play(Steady(72, 60));

        Assert.Empty(_announced);
        Assert.Equal(72, _watch.Status.RateBpm ?? 0, 0.5);
    }

    [Theory]
    [InlineData(24, false)]
    [InlineData(40, false)]
    [InlineData(130, true)]
    [InlineData(210, true)]
    public void RateOutOfRange_CallsRepeatedlyUntilItIsBack(double bpm, bool isHigh)
    {
        Play(Ecg([.. Beats(70, 0.5, 20), .. Beats(bpm, 20.5, 70), .. Beats(70, 70.5, 99.8)], 100, RateHz));

        Assert.Equal([isHigh ? HeartAlarm.RateHigh : HeartAlarm.RateLow, HeartAlarm.None], Alarms);
        Assert.InRange(_announced[0].Seconds, 30, 44);
        Assert.Equal(10, _announced[1].Seconds - _announced[0].Seconds, 0.6);
    }

    [Fact]
    public void BriefRunOfFastBeats_CallsNobody()
    {
        Play(Ecg([.. Beats(70, 0.5, 20), .. Beats(160, 20.6, 24), .. Beats(70, 24.8, 49.8)], 50, RateHz));

        Assert.Empty(_announced);
    }

    [Theory]
    [InlineData("flat")]
    [InlineData("last bit")]
    [InlineData("railed")]
    [InlineData("hum")]
    [InlineData("rail to rail")]
    [InlineData("overload")]
    [InlineData("lost")]
    public void LeadThatComesOff_IsNeverTakenForTheHeart(string how)
    {
        var noise = Noise(40, RateHz);
        Play(Steady(70, 30));
        Play(
            how switch
            {
                "flat" => new double[noise.Length],
                "last bit" => [.. noise.Select(value => 0.005 * Math.Round(0.2 * value))],
                "overload" => Of(40, RateHz, time => 2.5 * Math.Exp(-time / 2)).Plus(Noise(40, RateHz, 0.01)),
                "railed" => [.. noise.Select(_ => 5.0)],
                "hum" => Sine(40, RateHz, 50.1, 0.8).Plus(Noise(40, RateHz, 0.05)),
                "rail to rail" => [.. Sine(40, RateHz, 1.3, 50).Select(value => Math.Clamp(value, -5, 5))],
                _ => [.. noise.Select(_ => double.NaN)],
            }
        );
        Assert.Null(_watch.Status.RateBpm);
        Play(Steady(70, 30));

        Assert.Equal([HeartAlarm.LeadOff, HeartAlarm.None], Alarms);
        Assert.InRange(_announced[0].Seconds, 30, 40);
    }

    [Fact]
    public void HugeJoltAsTheLeadGoesBackOn_DoesNotHideTheBeatsAfterIt()
    {
        Play(Steady(70, 20));
        Play(new double[10 * (int)RateHz]);
        Play(Steady(70, 12).Plus(Of(12, RateHz, time => 300 * Math.Exp(-8 * time))));

        Assert.Equal([HeartAlarm.LeadOff, HeartAlarm.None], Alarms);
    }

    [Fact]
    public void HeartThatStopsUnderSoundElectrodes_IsUrgentWithinSevenSeconds()
    {
        Play(Ecg(Beats(70, 0.5, 30), 90, RateHz));

        Assert.Equal([HeartAlarm.NoBeats], Alarms);
        Assert.InRange(_announced[0].Seconds, 33, 37);
        Assert.True(_watch.Status.IsUrgent);
    }

    [Fact]
    public void LeadThatComesOffAfterTheBeatsHaveStopped_LeavesTheAlarmUrgent()
    {
        Play([.. Ecg(Beats(70, 0.5, 30), 40, RateHz), .. new double[30 * (int)RateHz]]);

        Assert.Equal([HeartAlarm.NoBeats], Alarms);
    }

    [Fact]
    public void NoiseFromTheStart_GivesNoRateAndSaysSo()
    {
        Play(Noise(120, RateHz));

        Assert.Equal([HeartAlarm.Unreadable], Alarms);
        Assert.Null(_watch.Status.RateBpm);
    }

    [Fact]
    public void LinkThatGoesSilent_IsAnnounced()
    {
        Play(Steady(70, 20));

        _watch.Skip(8);

        Assert.Equal([HeartAlarm.LeadOff], Alarms);
    }

    [Fact]
    public void Silence_LastsTwoMinutesButNotThroughADifferentAlarm()
    {
        Play(Steady(150, 20));
        _watch.Silence();
        _announced.Clear();

        Play(Steady(150, 116));
        Assert.Empty(_announced);
        Assert.True(_watch.Status.IsSilenced);
        Play(Steady(150, 6));
        Assert.Equal([HeartAlarm.RateHigh], Alarms);

        _watch.Silence();
        _watch.Skip(8);
        Assert.Equal([HeartAlarm.RateHigh, HeartAlarm.LeadOff], Alarms);
    }

    [Fact]
    public void Retuning_TakesEffectWhileRunning()
    {
        Play(Steady(100, 30));
        _watch.Retune(new MonitoringSettings { HeartAlarm = new() { HighBpm = 90 } });
        Play(Steady(100, 15));
        _watch.Retune(
            new MonitoringSettings
            {
                HeartAlarm = new() { HighBpm = 90, Enabled = false },
            }
        );
        Play(Steady(100, 30));

        Assert.Equal([HeartAlarm.RateHigh, HeartAlarm.None], _announced.Select(entry => entry.Status.Alarm));
    }

    private static double[] Steady(double bpm, double seconds) => Ecg(Beats(bpm, 30 / bpm, seconds), seconds, RateHz);

    private void Play(double[] ecg)
    {
        foreach (var sample in ecg)
        {
            _seconds += 1 / RateHz;
            _watch.Push([123, sample]);
        }
    }
}
