using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>Sets each gesture's limits around its examples: as wide as they vary, and never so narrow that a tired day fails.</summary>
internal static class ThresholdLearner
{
    private const int FewestExamples = 2;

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
        if (
            !lesson.Saccades && BlinkThreshold.Natural(lesson, thresholds.GetValueOrDefault(Gesture.Blink)) is { } blink
        )
        {
            thresholds[Gesture.Blink] = blink;
        }
        return thresholds;
    }

    private static GestureThreshold Learn(Lesson lesson, List<Example> examples) =>
        examples[0].Gesture == Gesture.Frontalis ? RaiseThreshold.Learn(lesson, examples)
        : lesson.Saccades ? Saccade(examples)
        : Pair(lesson, examples);

    private static GestureThreshold Pair(Lesson lesson, List<Example> examples)
    {
        var features = examples.ConvertAll(example => lesson.Measure(example.Take, example.Movement));
        Spread Of(Func<MovementFeatures, double> value) => Spread.Of(features.Select(value));

        var size = Of(example => example.LogPairSize);
        var hold = Of(example => example[Feature.LogHoldSeconds]);
        var sideways = Of(example => example.Sideways);
        var wander = Of(example => example.Wander);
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
                ? BlinkThreshold.ShortestSeconds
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

    /// <summary>Few enough digits for a person to read and edit, and never 0.</summary>
    public static double Round(double value) => Math.Max(Math.Round(value, value < 0.1 ? 4 : 2), 1e-4);
}
