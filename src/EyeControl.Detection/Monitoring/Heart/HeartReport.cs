using EyeControl.Detection.Monitoring.Beats;
using EyeControl.Detection.Monitoring.Waveforms;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Heart;

/// <param name="MeanBpm">Over every readable interval.</param>
/// <param name="Course">The rate at each readable beat, as the alarm would see it.</param>
/// <param name="ReadableShare">The part of the signal that the figures rest on, from 0 to 1.</param>
internal sealed record HeartRate(
    double MeanBpm,
    IReadOnlyList<(double Seconds, double Bpm)> Course,
    double ReadableShare
);

/// <summary>The beats of one lead, and what follows from those that can be trusted.</summary>
internal sealed record HeartReport(
    IReadOnlyList<Heartbeat> Beats,
    Finding<HeartRate> Rate,
    Finding<Variability> Variability
)
{
    private const double LeastSeconds = 5;
    private const int NeighbourBeats = 4;
    private const double LeastClearShareOfNeighbours = 0.8;
    private const double LeastClearShare = 0.2;
    private const double LeastReadableShare = 0.2;
    private const int LeastIntervals = 3;

    public static HeartReport Of(Waveform lead) =>
        Of(lead.Samples.Chunk(Excerpt.BlockFrames), lead.RateHz, lead.StartSeconds);

    /// <summary>Analyses a lead that arrives a piece at a time.</summary>
    public static HeartReport Of(IEnumerable<double[]> pieces, double rateHz, double startSeconds)
    {
        if (rateHz < BeatDetector.LowestRateHz)
        {
            return Unknown([], Invariant($"{rateHz:G4} samples a second are too few to show a heartbeat"));
        }
        var beats = new List<Heartbeat>();
        var detector = new BeatDetector(rateHz, beat =>
            beats.Add(
                beat with
                {
                    OnsetSeconds = beat.OnsetSeconds + startSeconds,
                    DecidedSeconds = beat.DecidedSeconds + startSeconds,
                }
            )
        );
        var checks = new List<(double EndSeconds, string? Fault)>();
        var sampleCount = 0L;
        foreach (var piece in pieces)
        {
            detector.Push(piece);
            sampleCount += piece.Length;
            checks.Add((startSeconds + sampleCount / rateHz, WaveformCheck.FindFault(piece)));
        }
        detector.Finish();
        DoubtThoseInFaults(beats, checks);
        var isOnlyNoise = beats.Count(beat => beat.IsClear) < LeastClearShare * beats.Count;
        var fault = checks.All(check => check.Fault is not null) ? checks.FirstOrDefault().Fault : null;
        return Summarise(isOnlyNoise ? [] : [.. beats], sampleCount / rateHz, fault);
    }

    /// <summary>A loose lead's swings from rail to rail, and a flat line's last bit, look like very clear beats.</summary>
    private static void DoubtThoseInFaults(List<Heartbeat> beats, List<(double EndSeconds, string? Fault)> checks)
    {
        for (int index = 0, piece = 0; index < beats.Count; index++)
        {
            while (piece < checks.Count - 1 && checks[piece].EndSeconds <= beats[index].OnsetSeconds)
            {
                piece++;
            }
            beats[index] = beats[index] with { IsClear = beats[index].IsClear && checks[piece].Fault is null };
        }
    }

    private static HeartReport Summarise(Heartbeat[] beats, double durationSeconds, string? fault)
    {
        if ((WaveformCheck.FindTooShort(durationSeconds, LeastSeconds) ?? fault) is { } reason)
        {
            return Unknown(beats, reason);
        }
        double?[] intervals = [.. beats.Select((_, index) => ReadableInterval(beats, index))];
        var readable = intervals.OfType<double>().ToArray();
        var readableShare = Math.Min(1, readable.Sum() / durationSeconds);
        if (readable.Length < LeastIntervals || readableShare < LeastReadableShare)
        {
            return Unknown(beats, "too few clear heartbeats stand out of the noise");
        }
        return new HeartReport(
            beats,
            new HeartRate(60 / readable.Average(), CourseOf(beats, intervals), readableShare),
            Heart.Variability.Of(intervals)
        );
    }

    private static HeartReport Unknown(Heartbeat[] beats, string reason) =>
        new(beats, new CannotTell(reason), new CannotTell(reason));

    /// <summary>Clear-looking beats in the midst of noise are chance, and a long gap may be a lead that was off.</summary>
    private static double? ReadableInterval(Heartbeat[] beats, int index)
    {
        var around = beats[Math.Max(0, index - NeighbourBeats)..Math.Min(beats.Length, index + NeighbourBeats + 1)];
        var isAmongClear = around.Count(beat => beat.IsClear) >= LeastClearShareOfNeighbours * around.Length;
        var seconds = beats[index].IntervalSeconds;
        return isAmongClear && seconds <= HeartRateMeter.LongestIntervalSeconds ? seconds : null;
    }

    private static List<(double Seconds, double Bpm)> CourseOf(Heartbeat[] beats, double?[] intervals)
    {
        var meter = new HeartRateMeter();
        var course = new List<(double, double)>();
        foreach (var (beat, interval) in beats.Zip(intervals))
        {
            meter.Add(beat with { IntervalSeconds = interval });
            if (interval is not null && meter.RateBpm is { } rateBpm)
            {
                course.Add((beat.OnsetSeconds, rateBpm));
            }
        }
        return course;
    }
}
