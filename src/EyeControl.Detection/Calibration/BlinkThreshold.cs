using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;
using static EyeControl.Detection.Calibration.ThresholdLearner;

namespace EyeControl.Detection.Calibration;

/// <summary>Learns what is particular to blinks: the pace of a run, and the size of those that nobody asked for.</summary>
internal static class BlinkThreshold
{
    public const double ShortestSeconds = 0.04;

    private const double LongestNaturalSeconds = 0.3;
    private const double SmallestShare = 0.5;
    private const double UsualSize = 1.3;
    private const double LargestLogImbalance = 0.5;
    private const int FewestToMeasure = 5;

    /// <summary>Half as long again as the blinks of the cued runs were apart.</summary>
    public static double? LongestInterval(Lesson lesson)
    {
        var intervals = lesson
            .ExamplesOf(Gesture.Blink)
            .GroupBy(example => example.Cue)
            .SelectMany(run =>
                run.Zip(run.Skip(1), (first, next) => Ticks.ToSeconds(next.Movement.Out.Peak - first.Movement.Out.Peak))
            )
            .ToList();
        return intervals.Count == 0 ? null : Math.Round(Math.Clamp(1.5 * intervals.Median(), 0.4, 1), 2);
    }

    /// <summary>
    /// Blinks are reported whether or not they were cued, and the uncued ones are the yardstick for a change of gain,
    /// since a person blinks harder when asked to.
    /// </summary>
    public static GestureThreshold? Natural(Lesson lesson, GestureThreshold? cued)
    {
        if (cued is null && lesson.Signal?.Channels.All(channel => channel.ToVertical == 0) == true)
        {
            return null;
        }
        var sizes = lesson
            .Takes.SelectMany(take => take.Movements.Where(movement => IsNatural(lesson, take, movement, cued)))
            .Select(movement => movement.Size)
            .ToList();
        var typical = Round(sizes.Count >= FewestToMeasure ? sizes.Median() : cued?.TypicalSize ?? UsualSize);
        var uncued = new GestureThreshold
        {
            Direction = Direction.Up,
            SmallestSize = Round(0.4 * typical),
            ShortestHoldSeconds = ShortestSeconds,
            LongestHoldSeconds = LongestNaturalSeconds,
            WanderTolerance = 0.6,
        };
        return (cued ?? uncued) with { TypicalSize = typical };
    }

    private static bool IsNatural(Lesson lesson, Take take, Movement movement, GestureThreshold? cued) =>
        movement is { Kind: MovementKind.OutAndBack, HoldSeconds: < LongestNaturalSeconds }
        && movement.DirectionOf() == (cued?.Direction ?? Direction.Up)
        && movement.Size > SmallestShare * (cued?.TypicalSize ?? 1)
        && Math.Abs(Math.Log(movement.Back.Size / movement.Out.Size)) < LargestLogImbalance
        && !lesson.Examples.Any(example => example.Take == take && example.Movement.Overlaps(movement))
        && (cued is null || !take.Cues.Any(cue => cue.Holds(movement.Start)));
}
