using System.Globalization;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Beats;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Tests.Monitoring;

/// <summary>Against the published beat labels of the MIT-BIH databases, with their usual tolerance of 150 ms.</summary>
public sealed class RealHeartbeatTests(ITestOutputHelper output)
{
    private const double ToleranceSeconds = 0.15;
    private const string BeatSymbols = "NLRaVFJASEj/Qef";

    [Fact]
    public void ArrhythmiaRecords_ReachTheTargetWithEveryBeatWithinASecond()
    {
        var (wanted, hits, extra, slowest) = (0, 0, 0, 0.0);
        var headers = Directory.GetFiles(Requires.Shared("bench/tasks/heartbeats"), "*.hea");
        foreach (var recording in headers.Select(header => Recording.Open(header)))
        {
            var beats = HeartReport.Of(LeadOf(recording)).Beats;
            double[] truth =
            [
                .. recording
                    .Events.Where(label => label.Label == "beat")
                    .Select(label => label.OnsetSeconds + ToleranceSeconds),
            ];
            var unscored = recording.Events.Where(label => label.Label == "unscored").ToArray();
            var unmatched = Unmatched(beats, truth);
            wanted += truth.Length;
            hits += beats.Count - unmatched.Count;
            extra += unmatched.Count(time =>
                !unscored.Any(gap => time >= gap.OnsetSeconds && time <= gap.OnsetSeconds + gap.DurationSeconds)
            );
            slowest = Math.Max(slowest, beats.Max(beat => beat.DecidedSeconds - beat.OnsetSeconds));
        }

        Say($"{wanted} beats, {wanted - hits} missed, {extra} false, slowest {slowest:F3} s");
        Assert.Equal(24, headers.Length);
        Assert.InRange((double)hits / wanted, 0.998, 1);
        Assert.InRange((double)hits / (hits + extra), 0.999, 1);
        Assert.InRange(slowest, 0, 1);
    }

    [Fact]
    public void TwelveHoursOfArrhythmia_AreNeverTakenForAStoppedHeartAndSeldomForAFaultyLead()
    {
        var raised = new List<(string Record, HeartAlarm Alarm)>();
        foreach (var header in Directory.GetFiles(Requires.Shared("bench/tasks/heartbeats"), "*.hea"))
        {
            var lead = LeadOf(Recording.Open(header));
            var watch = HeartWatch.For(new([new("ecg", ChannelRole.Ecg)], lead.RateHz), new MonitoringSettings());
            var last = HeartAlarm.None;
            watch?.Announced += status =>
            {
                if (status.Alarm != last)
                {
                    raised.Add((Path.GetFileNameWithoutExtension(header), last = status.Alarm));
                }
            };
            watch?.Push(lead.Samples);
        }

        Say(
            $"{string.Join(", ", raised.Where(entry => entry.Alarm != HeartAlarm.None).Order().CountBy(entry => entry))}"
        );
        Assert.DoesNotContain(raised, entry => entry.Alarm == HeartAlarm.NoBeats);
        Assert.InRange(raised.Count(entry => entry.Alarm is HeartAlarm.LeadOff or HeartAlarm.Unreadable), 0, 6);
        Assert.Contains(("207", HeartAlarm.RateHigh), raised);
    }

    [Fact]
    public void NoiseStressRecord_KeepsItsScore()
    {
        var recording = Recording.Open(Requires.Shared("recordings/ecg-noise/118e_6.hea"));
        var truth = LabelledBeats(recording);

        var beats = HeartReport.Of(LeadOf(recording)).Beats;

        double hits = beats.Count - Unmatched(beats, truth).Count;
        Say($"sensitivity {hits / truth.Length:P1}, precision {hits / beats.Count:P1}");
        Assert.InRange(hits / truth.Length, 0.83, 1);
        Assert.InRange(hits / beats.Count, 0.71, 1);
    }

    [Fact]
    public void NoiseStressRecord_IsCalledUnreadableAndNeverAHeartAlarm()
    {
        var clip = Recording.Open(Requires.Shared("recordings/ecg-noise/118e_6.hea")).ReadClip();
        var watch = HeartWatch.For(clip.Layout, new MonitoringSettings());
        var announced = new List<HeartStatus>();
        watch?.Announced += announced.Add;

        watch?.Push(clip.Frames.Span);

        Assert.Contains(announced, status => status.Alarm is HeartAlarm.Unreadable or HeartAlarm.LeadOff);
        Assert.DoesNotContain(announced, status => status.IsUrgent);
    }

    [Fact]
    public void RecordNotUsedInTuning_GivesItsBeatsAndTheVariabilityOfItsNormalOnes()
    {
        var recording = Recording.Open(Requires.Shared("recordings/formats/wfdb_212/100.hea"));
        var labels = recording.Events.Where(IsBeat).ToArray();
        double?[] normal =
        [
            .. labels.Zip(labels.Skip(1), (one, next) =>
                one.Label == "N" && next.Label == "N" ? 1000 * (next.OnsetSeconds - one.OnsetSeconds) : default(double?)
            ),
        ];
        var mean = normal.Average();
        var sdnn = Math.Sqrt(normal.Average(interval => (interval - mean) * (interval - mean)) ?? 0);
        var rmssd = Math.Sqrt(normal.Zip(normal.Skip(1), (one, next) => (next - one) * (next - one)).Average() ?? 0);

        var heart = HeartReport.Of(LeadOf(recording));

        Say($"labels: SDNN {sdnn:F1}, RMSSD {rmssd:F1}; found: {heart.Variability.Value}");
        Assert.Equal(labels.Length, heart.Beats.Count);
        Assert.Empty(Unmatched(heart.Beats, LabelledBeats(recording)));
        Assert.Equal(sdnn, heart.Variability.Value?.SdnnMilliseconds ?? 0, 0.05 * sdnn);
        Assert.Equal(rmssd, heart.Variability.Value?.RmssdMilliseconds ?? 0, 0.1 * rmssd);
    }

    private static Waveform LeadOf(Recording recording) =>
        new Excerpt(recording.Layout, recording.OpenSource).Read(EcgLeads.Choose(recording.Layout));

    private static bool IsBeat(Annotation label) => label.Label is [var symbol] && BeatSymbols.Contains(symbol);

    private static double[] LabelledBeats(Recording recording) =>
        [.. recording.Events.Where(IsBeat).Select(label => label.OnsetSeconds)];

    /// <summary>The times of the detections that are left when each label has taken at most one.</summary>
    private static List<double> Unmatched(IEnumerable<Heartbeat> beats, double[] truth)
    {
        var (next, unmatched) = (0, new List<double>());
        foreach (var time in beats.Select(beat => beat.OnsetSeconds))
        {
            while (next < truth.Length && truth[next] < time - ToleranceSeconds)
            {
                next++;
            }
            if (next < truth.Length && truth[next] <= time + ToleranceSeconds)
            {
                next++;
            }
            else
            {
                unmatched.Add(time);
            }
        }
        return unmatched;
    }

    private void Say(FormattableString line) => output.WriteLine(line.ToString(CultureInfo.InvariantCulture));
}
