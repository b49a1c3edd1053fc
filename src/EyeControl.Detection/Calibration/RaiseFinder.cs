using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>
/// Finds the examples of an eyebrow raise. It shows as a burst of muscle activity where the amplifier passes that band,
/// and as a large deflection of any shape where the electrodes are dragged with the skin.
/// </summary>
internal static class RaiseFinder
{
    private const int SustainTicks = 30;
    private const int TailTicks = 50;
    private const double ClearLevel = 2.5;
    private const double LowestBurstLevel = 1.8;
    private const double MajorShare = 0.85;

    /// <summary>The muscle level that starts a burst; null when raises do not show in the muscle band.</summary>
    public static double? BurstLevel(IReadOnlyList<Take> takes)
    {
        var levels = takes.SelectMany(take => Cues(take).Select(cue => SustainedLevel(take, cue))).ToList();
        if (levels.Count == 0 || levels.Median() < ClearLevel)
        {
            return null;
        }
        var usual = levels.Median();
        return Math.Max(LowestBurstLevel, Math.Min(0.4 * usual, 1.3 * Math.Sqrt(usual)));
    }

    public static List<Example> Find(IReadOnlyList<Take> takes, bool burstsOnly) =>
        [.. takes.SelectMany(take => Cues(take).SelectMany(cue => Find(take, cue, burstsOnly)))];

    /// <summary>Every movement that makes up a large part of the raise, since whichever comes first has to be recognised.</summary>
    public static IEnumerable<Example> Find(Take take, CueWindow cue, bool burstsOnly)
    {
        var answers = take.Answering(cue)
            .Where(movement =>
                movement.Kind == MovementKind.Burst || (!burstsOnly && movement.Kind == MovementKind.OneWay)
            )
            .ToList();
        var largest = answers.Select(Extent).DefaultIfEmpty().Max();
        return answers
            .Where(movement =>
                burstsOnly
                || Extent(movement) >= MajorShare * largest
                || (movement.Kind == MovementKind.Burst && Extent(movement) >= MajorShare * largest / 2)
            )
            .Select(movement => new Example(Gesture.Frontalis, take, cue, movement));
    }

    /// <summary>Whether a movement may be part of a cued raise, or of letting it go.</summary>
    public static bool IsNearRaise(Take take, Movement movement) =>
        Cues(take).Any(cue => movement.End >= cue.Start && movement.Start <= cue.End + TailTicks);

    private static double Extent(Movement movement) => movement.Out.Size;

    private static IEnumerable<CueWindow> Cues(Take take) => take.Cues.Where(cue => cue.Gesture == Gesture.Frontalis);

    private static double SustainedLevel(Take take, CueWindow cue)
    {
        var highest = 0.0;
        for (
            var tick = Math.Max(cue.Start, 0);
            tick + SustainTicks <= Math.Min(cue.End + TailTicks, take.History.Now);
            tick++
        )
        {
            highest = Math.Max(highest, take.History.Muscle(tick, tick + SustainTicks));
        }
        return highest;
    }
}
