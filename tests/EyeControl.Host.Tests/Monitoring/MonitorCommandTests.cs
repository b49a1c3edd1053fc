using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Monitoring.Heart;
using SkiaSharp;
using static EyeControl.Host.Tests.InProcess;
using static EyeControl.Host.Tests.Monitoring.MonitorShell;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Host.Tests.Monitoring;

public sealed class MonitorCommandTests : IDisposable
{
    private const double RateHz = 500;

    private readonly MonitorShell _shell = new();

    private static double[] Heartbeats => Ecg(Beats(75, 0.5, 29.8), 30, RateHz);

    [Fact]
    public void EcgBeats_AreATableOfOnsetsCountedFromTheFirstSample()
    {
        var rows = Table(
            "ecg",
            _shell.Save(RateHz, ("heog", Noise(30, RateHz)), ("EKG", Heartbeats)),
            "--beats",
            "--from",
            "10.4"
        );

        Assert.Equal(["onset", "interval", "quality", "decided"], rows[0]);
        Assert.Equal(
            Beats(75, 10.9, 29.8).Select(beat => Math.Round(beat, 2)),
            rows.Skip(1).Select(row => Math.Round(Number(row[0]), 2))
        );
    }

    [Fact]
    public void Ecg_PrintsItsFiguresAndSaysThatItIsNoDiagnosis()
    {
        var text = Succeed("ecg", _shell.Save(RateHz, ("ecg", Heartbeats))).Output;

        Assert.Matches(@"Heart rate +75\.0 a minute", text);
        Assert.Matches("(?s)SDNN.*RMSSD.*pNN50.*not a diagnosis", text);
    }

    [Fact]
    public void EcgFromElectrodes_GivesTheLimbLeadsAndTheirBeats()
    {
        var (heart, common) = (Heartbeats, Sine(30, RateHz, 7, 3));
        var path = _shell.Save(
            RateHz,
            ("RA", common),
            ("LA", common.Plus(heart)),
            ("LL", common.Plus(heart).Plus(heart))
        );

        var rows = Table("ecg", path, "--leads");

        Assert.Equal(["time", .. EcgLeads.Names.Take(6)], rows[0]);
        Assert.Equal([0.5, 1, 2, 1, -1.5, 0, 1.5], rows[251].Select(cell => Math.Round(2 * Number(cell)) / 2 + 0.0));
        Assert.Equal(75, (double?)Json("ecg", path, "--channel", "aVR")["heart_rate_bpm"] ?? 0, 0.1);
    }

    [Theory]
    [InlineData("ecg", "flat", "heart_rate_bpm", "flat")]
    [InlineData("ecg", "short", "heart_rate_bpm", "too short")]
    [InlineData("ecg", "noise", "heart_rate_bpm", "noise")]
    [InlineData("ecg", "hum", "sdnn_ms", "noise")]
    [InlineData("eeg", "flat", "alpha_power", "flat")]
    [InlineData("eeg", "short", "eyes", "too short")]
    [InlineData("eeg", "noise", "eyes", "noise")]
    [InlineData("eeg", "noise", "alpha_power", "noise")]
    [InlineData("eeg", "hum", "eyes", "noise")]
    [InlineData("emg", "flat", "rms", "flat")]
    [InlineData("emg", "short", "contraction_count", "too short")]
    [InlineData("emg", "noise", "median_frequency_hz", "noise")]
    [InlineData("emg", "hum", "median_frequency_hz", "hum")]
    [InlineData("spectrum", "flat", "peak_hz", "flat")]
    [InlineData("spectrum", "short", "hum", "too short")]
    public void UselessSignal_GivesAReasonAndNoNumber(string verb, string kind, string key, string reason)
    {
        var samples = kind switch
        {
            "flat" => Of(20, RateHz, _ => 512.3),
            "short" => Heartbeats[..300],
            "noise" => Noise(20, RateHz),
            _ => Sine(20, RateHz, 50.02, 300).Plus(Noise(20, RateHz)),
        };

        var report = Json(verb, _shell.Save(RateHz, ("A0", samples)), "--plot", _shell.Files.PathOf("plot.svg"));

        Assert.Null(report[key]);
        Assert.Contains(reason, (string?)report["cannot_tell"]?[key], StringComparison.Ordinal);
    }

    [Fact]
    public void EcgBeatsOfNoise_AreAnEmptyTableWithAWarning()
    {
        var result = Run("ecg", _shell.Save(RateHz, ("ecg", Noise(30, RateHz))), "--beats");

        Assert.Single(result.Output.TrimEnd().Split('\n'));
        Assert.Contains("cannot tell", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void EegAgainstABaseline_GivesTheAlphaRatioAndTheMontagesPairs()
    {
        var (open, closed) = (
            Requires.Shared("recordings/eeg-eyes/S003R01.edf"),
            Requires.Shared("recordings/eeg-eyes/S003R02.edf")
        );

        var report = Json("eeg", closed, "--baseline", open);
        var pairs = Table("eeg", closed, "--montage", "longitudinal", "--bands", "--to", "6");

        Assert.Equal(("O1, Oz, O2", "closed"), ((string?)report["signal"], (string?)report["eyes"]));
        Assert.Equal(15, (double?)report["alpha_ratio"] ?? 0, 0.75);
        Assert.Equal((19, "Fp1-F7"), (pairs.Length, pairs[1][0]));
    }

    [Fact]
    public void Spectrum_ReportsTheHumAndPrintsEitherTable()
    {
        var path = _shell.Save(
            RateHz,
            ("a", Noise(8, RateHz)),
            ("b", Sine(8, RateHz, 60, 4).Plus(Noise(8, RateHz, 0.01)))
        );

        Assert.Equal("none", (string?)Json("spectrum", path)["hum"]);
        Assert.Equal(60, (double?)Json("spectrum", path, "--channel", "2")["hum_hz"] ?? 0, 0.01);
        Assert.Equal(
            4,
            Number(Table("spectrum", path, "--channel", "b", "--fft").Single(row => row[0] == "60")[1]),
            0.01
        );
        Assert.Equal(1 + 251, Table("spectrum", path, "--welch", "--window", "1").Length);
    }

    [Fact]
    public void Stages_ShowTheHumGoneAfterTheNotchAndNeedNoRecordingForBode()
    {
        var last = Table(
            "stages",
            _shell.Save(RateHz, ("a", Of(4, RateHz, time => 7 + double.SinPi(120 * time)))),
            "--signals"
        )[^1];

        Assert.Equal([6.3, 7, 0, 0], last.Skip(1).Select(cell => Math.Round(Number(cell), 1) + 0.0));
        Assert.Matches(@"Equiripple.*-3 dB at 4[12]\.\d Hz", Succeed("stages", "--front-end", "dhaka").Output);
    }

    [Theory]
    [InlineData("ecg")]
    [InlineData("eeg")]
    [InlineData("emg")]
    [InlineData("spectrum")]
    [InlineData("stages")]
    public void Plot_IsSavedEvenAcrossLostSamples(string verb)
    {
        var samples = Heartbeats[..6000];
        Array.Fill(samples, double.NaN, 700, 200);
        var path = _shell.Save(RateHz, ("I", samples), ("II", samples));

        Succeed(verb, path, "--channel", "I", "--plot", _shell.Files.PathOf("plot.png"));
        Succeed(verb, path, "--channel", "I", "--plot", _shell.Files.PathOf("plot.svg"));

        using var picture = SKBitmap.Decode(_shell.Files.PathOf("plot.png"));
        Assert.True(picture.Pixels.Count(pixel => pixel.Green > pixel.Red + 50) > 500, "The trace is missing.");
        Assert.Equal("svg", XDocument.Load(_shell.Files.PathOf("plot.svg")).Root?.Name.LocalName);
    }

    [Fact]
    public void BadArguments_EachGetOneSentence()
    {
        var path = _shell.Save(RateHz, ("heog", Noise(3, RateHz)), ("veog", Noise(3, RateHz)));

        AssertRefused("No channel is named as an ECG", "ecg", path);
        AssertRefused("choose from heog, veog", "emg", path, "--channel", "biceps");
        AssertRefused("RA, LA and LL", "ecg", path, "--leads");
        AssertRefused(".png or .svg", "spectrum", path, "--plot", "plot.pdf");
        AssertRefused("between 0 and 3 seconds", "spectrum", path, "--from", "5");
        AssertRefused("a number such as 2.5", "spectrum", path, "--to", "1,5");
        AssertRefused("between 0.05 and 600", "spectrum", path, "--window", "0");
        AssertRefused("only one", "spectrum", path, "--fft", "--json");
        AssertRefused("No pair", "eeg", path, "--montage", "transverse");
        AssertRefused("no front end", "stages", "--front-end", "other");
    }

    [Fact]
    public void DryRunWithAnEcgOnASpareChannel_RaisesTheAlarmWhileGesturesStillMove()
    {
        var gestures = SimulatedRecordings.Gestures(
            seed: 1,
            [.. Enumerable.Repeat("right", 3), .. Enumerable.Repeat("left", 9)]
        );
        var (rateHz, seconds) = (gestures.Layout.RateHz, gestures.DurationSeconds);
        var path = _shell.Save(
            rateHz,
            [
                .. gestures.Layout.Channels.Select((channel, index) => (channel.Name, gestures.Column(index))),
                ("ecg", Ecg(Beats(150, 0.3, seconds), seconds, rateHz)),
            ]
        );

        var lines = Succeed("run", "--source", path, "--dry-run")
            .Output.TrimEnd()
            .Split('\n')
            .Select(line => JsonNode.Parse(line))
            .ToArray();

        var fromAlarm = lines.SkipWhile(line => (string?)line?["action"] != "heart_alarm").ToArray();
        Assert.Equal("rate_high", (string?)fromAlarm.FirstOrDefault()?["alarm"]);
        Assert.Contains(fromAlarm, line => (string?)line?["action"] == "move");
    }

    [Fact]
    public void ChannelLeftOutOrGivenAsChannels_SaysHowToChooseIt()
    {
        var path = _shell.Save(250, ("heog", Of(5, 250, Math.Sin)), ("veog", Of(5, 250, Math.Cos)));

        AssertRefused("from heog, veog", "ecg", path);
        Assert.Contains("use --channel.", Run("spectrum", path, "--channels", "veog").Error, StringComparison.Ordinal);
    }

    public void Dispose() => _shell.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
