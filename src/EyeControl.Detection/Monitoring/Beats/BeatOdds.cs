namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>
/// Scores candidates and the gaps between them. The unit is the natural logarithm of amplitude: a score of 0.7 is
/// worth as much as being twice as tall.
/// </summary>
internal sealed class BeatOdds(RecentBeats recent)
{
    /// <summary>A candidate that scores less is not worth taking even to fill a long gap.</summary>
    public const double Hopeless = -LateWeight * LatestLogRatio;

    private const double TypicalBeatScore = 1.9;
    private const double TallestLogRatio = 0.8;
    private const double ProminenceWeight = 1.1;
    private const double AmpleLogProminence = 2.3;
    private const double LeastLogProminence = 0.3;
    private const double LikenessWeight = 0.6;
    private const double ChanceLikeness = 0.3;
    private const double SmallLogRatio = 1;
    private const double BluntnessWeight = 4;

    private const double PatienceSeconds = 2;
    private const double ForgettingPerSecond = 0.3;
    private const double FaintLogRatio = -1.6;
    private const double FaintLeastLogProminence = 1.5;

    private const double RefractorySeconds = 0.21;
    private const double EarlyShare = 0.78;
    private const double EarlyWeight = 1.7;
    private const double LateShare = 1.3;
    private const double LateWeight = 1.6;
    private const double LatestLogRatio = 1.1;
    private const double TWaveSeconds = 0.34;
    private const double TWaveWeight = 2.25;
    private const double PWaveSeconds = 0.42;
    private const double PWaveWeight = 1.7;
    private const double WaveFadeSeconds = 0.1;

    /// <summary>How much a candidate looks like a beat, next to a usual one.</summary>
    public double Score(QrsCandidate candidate, QrsCandidate usual)
    {
        var logRatio = candidate.LogHeight - usual.LogHeight;
        var overdueSeconds = Math.Max(0, candidate.Seconds - (recent.Last ?? candidate).Seconds - PatienceSeconds);

        // The expected height sinks while no beat comes, to follow a drop in gain, but a silent heart's noise must not pass.
        var leastLogProminence = logRatio < FaintLogRatio ? FaintLeastLogProminence : LeastLogProminence;
        if (candidate.LogProminence < leastLogProminence)
        {
            return double.NegativeInfinity;
        }

        // P and T waves are both small and blunt; a faint beat is only small, and a wide one only blunt.
        var smallness = Math.Clamp(
            Math.Max(usual.LogSwing - candidate.LogSwing - SmallLogRatio, FaintLogRatio - logRatio),
            0,
            1
        );
        var bluntness = Math.Max(0, usual.LogSharpness - candidate.LogSharpness);
        var score =
            TypicalBeatScore
            + Math.Min(logRatio + ForgettingPerSecond * overdueSeconds, TallestLogRatio)
            + ProminenceWeight * Math.Min(0, candidate.LogProminence - AmpleLogProminence)
            - BluntnessWeight * smallness * bluntness;
        return score + LikenessWeight < Hopeless
            ? score
            : score + LikenessWeight * Math.Max(0, recent.BestLikenessTo(candidate) - ChanceLikeness);
    }

    /// <summary>What speaks against these two being successive beats.</summary>
    public double Cost(QrsCandidate? first, QrsCandidate second)
    {
        if (first is null)
        {
            return 0;
        }
        var seconds = second.Seconds - first.Seconds;
        if (seconds < RefractorySeconds)
        {
            return double.PositiveInfinity;
        }
        var earlySeconds = EarlyShare * recent.IntervalSeconds;
        var early = seconds < earlySeconds ? EarlyWeight * recent.Regularity * Math.Log(earlySeconds / seconds) : 0;

        // A smaller wave just after a beat is its T wave, and one just before is its P wave.
        var rise = second.LogHeight - first.LogHeight;
        var (weight, reachSeconds) = rise < 0 ? (TWaveWeight, TWaveSeconds) : (PWaveWeight, PWaveSeconds);
        var sideWave = weight * Math.Abs(rise) * Math.Clamp((reachSeconds - seconds) / WaveFadeSeconds, 0, 1);
        return early + sideWave + CostOfSilence(seconds);
    }

    /// <summary>What speaks against so long a time with no beat.</summary>
    public double CostOfSilence(double seconds)
    {
        var lateness = seconds / (LateShare * recent.IntervalSeconds);
        return lateness > 1 ? LateWeight * recent.Regularity * Math.Min(LatestLogRatio, Math.Log(lateness)) : 0;
    }
}
