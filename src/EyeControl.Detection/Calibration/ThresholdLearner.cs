using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>Sets each gesture's limits around its examples: as wide as they vary, and never so narrow that a tired day fails.</summary>
internal static class ThresholdLearner
{
    private const int FewestExamples = 2;
    private const double ShortestBlinkSeconds = 0.04;
    private const double LongestNaturalBlinkSeconds = 0.3;

    // The narrowest limits, however alike the examples were. The first two are logarithms: 0.4 is a factor of 1.5.
    private const double LeastSizeReach = 0.4;
    private const double LeastHoldReach = 0.5;
    private const double LeastSidewaysReach = 0.3;
    private const double LeastWanderReach = 0.25;

    public static Dictionary<Gesture, GestureThreshold> Learn(Lesson lesson, IEnumerable<Example> examples)
    {
        var thresholds = examples
            .GroupBy(example => example.Gesture)
            .OrderBy(group => group.Key)
            .Where(group => group.DistinctBy(example => example.Cue).Count() >= FewestExamples)
            .ToDictionary(group => group.Key, group => Learn(lesson, [.. group]));
        if (!lesson.Saccades && NaturalBlink(lesson, thresholds.GetValueOrDefault(Gesture.Blink)) is { } blink)
        {
            thresholds[Gesture.Blink] = blink;
        }
        return thresholds;
    }

    /// <summary>Half as long again as the blinks of the cued runs were apart.</summary>
    public static double? LongestBlinkInterval(Lesson lesson)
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

    private static GestureThreshold Learn(Lesson lesson, List<Example> examples) =>
        examples[0].Gesture == Gesture.Frontalis ? Raise(lesson, examples)
        : lesson.Saccades ? Saccade(examples)
        : Pair(lesson, examples);

    private static GestureThreshold Pair(Lesson lesson, List<Example> examples)
    {
        var features = examples.ConvertAll(example => lesson.Measure(example.Take, example.Movement));
        Spread Of(Func<MovementFeatures, double> value) => Spread.Of(features.Select(value));

        var size = Of(example => example.LogPairSize);
        var hold = Of(example => example[Feature.LogHoldSeconds]);
        var sideways = Of(example => example.Sideways);
        var wander = Of(example =>
            Math.Max(example[Feature.HoldPathShare] / 2, Math.Abs(example[Feature.NetShiftShare]))
        );
        var muscle = Of(example => example[Feature.LogMuscle]);
        var isBlink = examples[0].Gesture == Gesture.Blink;
        // A glance is no worse for being straighter than the examples were.
        var habit = examples[0].Gesture.IsGlance() ? sideways.Centre / 2 : 0;
        return new GestureThreshold
        {
            Direction = examples[0].Movement.DirectionOf(),
            TypicalSize = Round(Math.Exp(size.Centre)),
            SmallestSize = Round(Math.Exp(size.Centre - size.Reach(LeastSizeReach, 0.7))),
            LargestSize = Round(Math.Exp(size.Centre + size.Reach(0.5, 1))),
            ShortestHoldSeconds = isBlink
                ? ShortestBlinkSeconds
                : Round(Math.Exp(hold.Centre - hold.Reach(LeastHoldReach, 0.7))),
            LongestHoldSeconds = Round(Math.Exp(hold.Centre + hold.Reach(isBlink ? 0.7 : LeastHoldReach, 0.9))),
            TypicalSideways = Math.Round(sideways.Centre - habit, 2),
            SidewaysTolerance = Round(sideways.Reach(LeastSidewaysReach, 1.5) + Math.Abs(habit)),
            WanderTolerance = Round(wander.Centre + wander.Reach(LeastWanderReach, 1)),
            LargestMuscleLevel = lesson.Settings.BurstLevel is { } burst
                ? Round(Math.Max(burst, Math.Exp(muscle.Centre + muscle.Reach(0.5, 1))))
                : null,
        };
    }

    private static GestureThreshold Saccade(List<Example> examples)
    {
        var sizes = examples.ConvertAll(example => example.Size);
        return new GestureThreshold
        {
            Direction = examples[0].Movement.DirectionOf(),
            TypicalSize = Round(sizes.Median()),
            SmallestSize = Round(Math.Min(0.8 * sizes.Quantile(0.1), 0.5 * sizes.Median())),
            SidewaysTolerance = 1,
        };
    }

    private static GestureThreshold Raise(Lesson lesson, List<Example> examples)
    {
        var cues = examples.GroupBy(example => example.Cue).ToList();
        double Largest(IEnumerable<Example> raise, Feature feature) =>
            raise.Max(example => Math.Exp(example.Take.Measure(example.Movement)[feature]));

        var sizes = cues.ConvertAll(raise => Largest(raise, Feature.LogRange));
        var levels = cues.ConvertAll(raise =>
            Largest(
                raise.Where(example => example.Movement.Kind == MovementKind.Burst).DefaultIfEmpty(raise.First()),
                Feature.LogMuscle
            )
        );
        var typicalSize = Round(Math.Max(sizes.Median(), 0.01));
        var bySize = Separate(sizes, Rivals(lesson, Feature.LogRange, burstsOnly: false));
        if (lesson.Settings.BurstLevel is not { } burstLevel)
        {
            return new GestureThreshold { TypicalSize = typicalSize, SmallestSize = Round(bySize.Limit) };
        }
        var byMuscle = Separate(levels, Rivals(lesson, Feature.LogMuscle, burstsOnly: true));
        return lesson.Settings.OffersSingleStrokes && bySize.Errors < byMuscle.Errors
            ? new GestureThreshold { TypicalSize = typicalSize, SmallestSize = Round(bySize.Limit) }
            : new GestureThreshold
            {
                TypicalSize = typicalSize,
                SmallestMuscleLevel = Round(Math.Max(burstLevel, byMuscle.Limit)),
            };
    }

    /// <summary>The largest value of a feature in each second that holds no raise.</summary>
    private static List<double> Rivals(Lesson lesson, Feature feature, bool burstsOnly) =>
        [
            .. lesson.Takes.SelectMany(take =>
                take.Movements.Where(movement =>
                        (!burstsOnly || movement.Kind == MovementKind.Burst)
                        && !take.IsUnscored(movement.Start)
                        && !RaiseFinder.IsNearRaise(take, movement)
                    )
                    .GroupBy(movement => movement.Start / Ticks.PerSecond)
                    .Select(second => second.Max(movement => Math.Exp(take.Measure(movement)[feature])))
            ),
        ];

    /// <summary>The limit that best parts a gesture's values from its rivals', and how many fall on the wrong side.</summary>
    private static (double Limit, int Errors) Separate(List<double> wanted, List<double> rivals)
    {
        var usual = wanted.Median();
        var trials = Enumerable
            .Range(0, 24)
            .Select(step => 0.9 * usual * Math.Pow(0.92, step))
            .Select(limit =>
                (Limit: limit, Errors: wanted.Count(value => value < limit) + rivals.Count(value => value >= limit))
            )
            .ToList();
        var best = trials.FindAll(trial => trial.Errors == trials.Min(other => other.Errors));
        return best[best.Count / 2];
    }

    /// <summary>
    /// Blinks are reported whether or not they were cued, and the uncued ones are the yardstick for a change of gain,
    /// since a person blinks harder when asked to.
    /// </summary>
    private static GestureThreshold? NaturalBlink(Lesson lesson, GestureThreshold? cued)
    {
        const double SmallestBlink = 0.5;
        const double UsualBlink = 1.3;
        if (cued is null && lesson.Signal?.Channels.All(channel => channel.ToVertical == 0) == true)
        {
            return null;
        }
        var sizes = lesson
            .Takes.SelectMany(take =>
                take.Movements.Where(movement =>
                        movement.Kind == MovementKind.OutAndBack
                        && movement.DirectionOf() == (cued?.Direction ?? Direction.Up)
                        && movement.HoldSeconds < LongestNaturalBlinkSeconds
                    )
                    .Where(movement =>
                        !lesson.Examples.Any(example => example.Take == take && example.Movement.Overlaps(movement))
                    )
                    .Where(movement => cued is null || !take.Cues.Any(cue => cue.Holds(movement.Start)))
                    .Where(movement => Math.Abs(Math.Log(movement.Back.Size / movement.Out.Size)) < 0.5)
                    .Select(movement => Math.Sqrt(movement.Out.Size * movement.Back.Size))
            )
            .Where(size => size > SmallestBlink * (cued?.TypicalSize ?? 1))
            .ToList();
        var typical = Round(sizes.Count >= 5 ? sizes.Median() : cued?.TypicalSize ?? UsualBlink);
        return cued is not null
            ? cued with
            {
                TypicalSize = typical,
            }
            : new GestureThreshold
            {
                Direction = Direction.Up,
                TypicalSize = typical,
                SmallestSize = Round(0.4 * typical),
                ShortestHoldSeconds = ShortestBlinkSeconds,
                LongestHoldSeconds = LongestNaturalBlinkSeconds,
                WanderTolerance = 0.6,
            };
    }

    private static double Round(double value) => Math.Max(Math.Round(value, value < 0.1 ? 4 : 2), 1e-4);
}
