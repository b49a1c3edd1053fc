using EyeControl.Detection.Calibration;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Learning;

/// <summary>Gathers what one gesture's model learns from: its examples, what it must ignore, and variants of both.</summary>
internal sealed class TrainingSet(Lesson lesson, IReadOnlyDictionary<Gesture, GestureThreshold> thresholds)
{
    private const int FewestVariants = 200;
    private const int VariantsPerCue = 20;
    private const double TooSmallGlance = 0.42;
    private const double TooSmallRaise = 0.35;

    private static readonly Feature[] MuscleFeatures =
    [
        Feature.Kind,
        Feature.LogMuscle,
        Feature.LogMuscleRise,
        Feature.LogMuscleAtEnd,
    ];

    // After a return these measure next to nothing, and trees would fit their noise.
    private static readonly Feature[] NoisyInPairs = [Feature.LogLastingSize, Feature.LogMusclePerSize];

    private readonly Counterexamples _counterexamples = new(lesson, thresholds);

    public List<TrainingRow> RowsFor(Gesture gesture)
    {
        var random = new Random((int)gesture);
        List<TrainingRow> rows = [.. ExampleRows(gesture, random), .. _counterexamples.RowsFor(gesture, random)];
        foreach (var feature in HiddenFeatures(gesture))
        {
            rows.ForEach(row => row.Features[feature] = 0);
        }
        return rows;
    }

    private IEnumerable<Feature> HiddenFeatures(Gesture gesture) =>
        // With the direction hidden, movements in the other directions can serve as counterexamples.
        gesture != Gesture.Frontalis
            ? [Feature.HorizontalStep, Feature.VerticalStep, .. lesson.Saccades ? [] : NoisyInPairs]
        // On a channel of its own, a raise counts whatever the eyes happen to be doing.
        : lesson.Settings.OffersSingleStrokes ? []
        : Enum.GetValues<Feature>().Except(MuscleFeatures);

    private IEnumerable<TrainingRow> ExampleRows(Gesture gesture, Random random)
    {
        var examples = lesson.ExamplesOf(gesture);
        foreach (var example in examples)
        {
            yield return Row(example, lesson.Measure(example.Take, example.Movement), isGesture: true) with
            {
                IsVariant = false,
            };
        }
        var variants = new VariantMaker(lesson, random);
        var originals = gesture == Gesture.Frontalis ? [.. examples.DistinctBy(example => example.Cue)] : examples;
        // A longer lesson has more near misses, each with its copies, and the variants keep pace. Saccades get no such copies.
        var rounds = lesson.Saccades
            ? originals.Count
            : VariantsPerCue * examples.DistinctBy(example => example.Cue).Count();
        for (var round = 0; round < Math.Max(FewestVariants, rounds); round++)
        {
            var example = originals[round % originals.Count];
            foreach (var variant in variants.Vary(example).OrderBy(_ => random.Next()).Take(2))
            {
                yield return Row(
                    example,
                    gesture == Gesture.Frontalis ? variant : NormLearner.Jittered(variant, random),
                    isGesture: true
                );
                if (!lesson.Saccades && random.Next(2) == 0)
                {
                    yield return Row(example, Shrunk(gesture, variant, random), isGesture: false);
                }
            }
        }
    }

    /// <summary>The same movement made much smaller is an ordinary one, whether or not the calibration held any.</summary>
    private static MovementFeatures Shrunk(Gesture gesture, MovementFeatures variant, Random random)
    {
        var factor =
            (gesture == Gesture.Frontalis ? TooSmallRaise : TooSmallGlance) * double.Lerp(0.5, 1, random.NextDouble());
        var shrunk = variant.Scaled(factor);
        if (gesture == Gesture.Frontalis)
        {
            foreach (var feature in MuscleFeatures.Except([Feature.Kind]).Append(Feature.LogMusclePerSize))
            {
                shrunk[feature] += Math.Max(Math.Log(factor), -Math.Max(variant[Feature.LogMuscle], 0));
            }
        }
        return shrunk;
    }

    private static TrainingRow Row(Example example, MovementFeatures features, bool isGesture) =>
        new(features, isGesture, IsVariant: true, example.Take, example.Movement.Start);
}
