using EyeControl.Detection.Calibration;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Learning;

/// <summary>Gathers what one gesture's model learns from: its examples, everything it must ignore, and variants of both.</summary>
internal sealed class TrainingSet
{
    private static readonly int WantedVariants = (int)Lab.Knob("variants", 200);
    private static readonly int MostCounterexamples = (int)Lab.Knob("negs", 600);

    private readonly Lesson _lesson;
    private readonly IReadOnlyDictionary<Gesture, GestureThreshold> _thresholds;
    private readonly List<(
        Take Take,
        Movement Movement,
        MovementFeatures Features,
        List<Example> Overlapped
    )> _movements;

    public TrainingSet(Lesson lesson, IReadOnlyDictionary<Gesture, GestureThreshold> thresholds)
    {
        (_lesson, _thresholds) = (lesson, thresholds);
        _movements =
        [
            .. lesson.Takes.SelectMany(take =>
            {
                var examples = lesson.Examples.Where(example => example.Take == take).ToList();
                return take
                    .Movements.Where(movement => !take.IsUnscored(movement.Start))
                    .Select(movement =>
                        (
                            take,
                            movement,
                            lesson.Measure(take, movement),
                            examples.FindAll(example => example.Movement.Overlaps(movement))
                        )
                    );
            }),
        ];
    }

    public List<TrainingRow> RowsFor(Gesture gesture)
    {
        var random = new Random((int)gesture + (int)Lab.Knob("seed", 0) * 100);
        var rows = ExampleRows(gesture, random);
        rows.AddRange(CounterexampleRows(gesture, random));
        if (gesture != Gesture.Frontalis)
        {
            // The direction is already settled, which lets movements in the other directions serve as counterexamples.
            rows.ForEach(row => row.Features[Feature.HorizontalStep] = row.Features[Feature.VerticalStep] = 0);
        }
        return rows;
    }

    private List<TrainingRow> ExampleRows(Gesture gesture, Random random)
    {
        var examples = _lesson.ExamplesOf(gesture);
        var rows = examples.ConvertAll(example =>
            Row(example, _lesson.Measure(example.Take, example.Movement), isGesture: true, isVariant: false)
        );
        var variants = new VariantMaker(_lesson, random);
        var originals = gesture == Gesture.Frontalis ? [.. examples.DistinctBy(example => example.Cue)] : examples;
        for (var round = 0; round < WantedVariants; round++)
        {
            var example = originals[round % originals.Count];
            foreach (var variant in variants.Vary(example).OrderBy(_ => random.Next()).Take(2))
            {
                rows.Add(
                    Row(
                        example,
                        gesture == Gesture.Frontalis ? variant : NormLearner.Jittered(variant, random),
                        isGesture: true,
                        isVariant: true
                    )
                );
                if (gesture == Gesture.Frontalis && _lesson.Settings.OffersSingleStrokes && round % 2 == 0)
                {
                    rows.Add(
                        Row(
                            example,
                            variant.Scaled(Lab.Knob("fsmall", 0.35) * (0.5 + 0.5 * random.NextDouble())),
                            false,
                            true
                        )
                    );
                }
                if (gesture != Gesture.Frontalis && !_lesson.Saccades && round % 2 == 0)
                {
                    // The same movement made much smaller is ordinary looking, whether or not the calibration held any.
                    rows.Add(
                        Row(
                            example,
                            variant.Scaled(Lab.Knob("small", 0.42) * (0.5 + 0.5 * random.NextDouble())),
                            isGesture: false,
                            isVariant: true
                        )
                    );
                }
            }
        }
        return rows;
    }

    private static TrainingRow Row(Example example, MovementFeatures features, bool isGesture, bool isVariant) =>
        new(features, isGesture, isVariant, example.Take, example.Movement.Start);

    private IEnumerable<TrainingRow> CounterexampleRows(Gesture gesture, Random random)
    {
        var threshold = _thresholds[gesture];
        var kind = _lesson.Saccades ? MovementKind.OneWay : MovementKind.OutAndBack;
        var classifier = new ThresholdClassifier(_thresholds);
        var candidates = _movements.Where(seen =>
            gesture == Gesture.Frontalis
                ? !RaiseFinder.IsNearRaise(seen.Take, seen.Movement)
                : seen.Movement.Kind == kind
                    && !MayBe(gesture, seen.Take, seen.Movement, seen.Overlapped)
                    && !(
                        gesture == Gesture.Blink
                        && IsUncuedBlink(classifier, seen.Take, seen.Movement, seen.Features, seen.Overlapped)
                    )
        );

        // Most movements are tiny and teach little, so those near the gesture in size are kept first.
        var sizeFeature = gesture == Gesture.Frontalis ? Feature.LogRange : Feature.LogSize;
        double Remoteness(Movement movement, MovementFeatures features) =>
            movement.Kind == MovementKind.Burst
                ? 0
                : Math.Abs(features[sizeFeature] - Math.Log(threshold.TypicalSize))
                    + (threshold.Admits(movement) ? 0 : 1)
                    + 1.5 * random.NextDouble();

        var kept = candidates
            .OrderBy(seen => Remoteness(seen.Movement, seen.Features))
            .Take(
                MostCounterexamples * _lesson.Takes.Count(take => take.Motions.Length > 10000)
                    + (_lesson.Takes.Any(take => take.Motions.Length > 10000) ? 0 : MostCounterexamples)
            )
            .ToList();
        foreach (var (take, movement, features, overlapped) in kept)
        {
            yield return new TrainingRow(features.Copy(), IsGesture: false, IsVariant: false, take, movement.Start);
            var copies =
                threshold.Admits(movement) && overlapped.Any(example => example.Movement == movement)
                    ? (int)Lab.Knob("rival", 12)
                : _lesson.Saccades ? 0
                : gesture == Gesture.Frontalis ? (int)Lab.Knob("fcopies", 3)
                : 1;
            for (var copy = 0; copy < copies; copy++)
            {
                var factor = Math.Exp(
                    copies > 5
                        ? 0.5 * (random.NextDouble() - 0.5)
                        : (gesture == Gesture.Frontalis ? Lab.Knob("fnscale", 1) : Lab.Knob("nscale", 0.5))
                            * (random.NextDouble() - 0.3)
                );
                yield return new TrainingRow(
                    features.Scaled(factor),
                    IsGesture: false,
                    IsVariant: true,
                    take,
                    movement.Start
                );
            }
        }
    }

    /// <summary>Whether a movement is the gesture, a rival reading of it, or a cued gesture in another direction.</summary>
    private bool MayBe(Gesture gesture, Take take, Movement movement, List<Example> overlapped)
    {
        if (!_thresholds[gesture].Admits(movement))
        {
            return overlapped.Count > 0
                || (_lesson.Saccades && take.Cues.Any(cue => cue.Gesture is not null && cue.Holds(movement.Start)));
        }
        var own = overlapped.FindAll(example => example.Gesture == gesture);
        return own.Any(example => example.Movement.Out == movement.Out || example.Movement.Back == movement.Back)
                && (own.Count == 1 || own.Any(example => example.Movement == movement))
            || take.Cues.Any(cue =>
                cue.Gesture?.Element() == gesture
                && cue.Holds(movement.Start)
                && !_lesson.Examples.Any(example => ReferenceEquals(example.Cue, cue))
            );
    }

    /// <summary>People blink without being asked, and unlabelled time says nothing against that.</summary>
    private static bool IsUncuedBlink(
        ThresholdClassifier classifier,
        Take take,
        Movement movement,
        MovementFeatures features,
        List<Example> overlapped
    )
    {
        const double LenientLogOdds = -5;
        return overlapped.Count == 0
            && !take.Cues.Any(cue => cue.Gesture is null or Gesture.Frontalis && cue.Holds(movement.Start))
            && classifier.LogOdds(Gesture.Blink, movement, features) > LenientLogOdds;
    }
}
