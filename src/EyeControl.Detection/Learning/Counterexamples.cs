using EyeControl.Detection.Calibration;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Learning;

/// <summary>Picks the movements of a lesson that are certainly not a given gesture.</summary>
internal sealed class Counterexamples(Lesson lesson, IReadOnlyDictionary<Gesture, GestureThreshold> thresholds)
{
    private const int KeptPerCue = 33;
    private const int FewestKept = 600;

    // A few minutes show few of the large ordinary movements that a day holds, so most copies lean to the large side.
    private static readonly Copies OfRivalGesture = new(12, -0.25, 0.25);
    private static readonly Copies AgainstRaise = new(3, -0.3, 0.7);
    private static readonly Copies OfCuedOther = new(2, -0.32, 0.48);
    private static readonly Copies OfOrdinary = new(1, -0.15, 0.35);

    // The few movements that nearly pass for the gesture mark its border, and would be outvoted by its many variants.
    private const double NearMissLogOdds = -8;
    private static readonly Copies OfCuedNearMiss = OfCuedOther with { Count = 20, AreJittered = true };
    private static readonly Copies OfOrdinaryNearMiss = OfOrdinary with { Count = 12, AreJittered = true };

    private readonly ThresholdClassifier _rules = new(thresholds);
    private readonly List<Seen> _movements = [.. lesson.Takes.SelectMany(take => Survey(lesson, take))];

    public IEnumerable<TrainingRow> RowsFor(Gesture gesture, Random random)
    {
        var cueCount = lesson.ExamplesOf(gesture).DistinctBy(example => example.Cue).Count();
        // Most movements are tiny and teach little, so those near the gesture in size are kept first.
        var kept = _movements
            .Where(seen => !MayBe(gesture, seen))
            .OrderBy(seen => Remoteness(gesture, seen) + 1.5 * random.NextDouble())
            .Take(Math.Max(FewestKept, KeptPerCue * cueCount))
            .ToList();
        foreach (var seen in kept)
        {
            var row = new TrainingRow(
                seen.Features.Copy(),
                IsGesture: false,
                IsVariant: false,
                seen.Take,
                seen.Movement.Start
            );
            yield return row;
            foreach (var copy in CopiesOf(seen, gesture).Make(seen.Features, random))
            {
                yield return row with
                {
                    Features = copy,
                    IsVariant = true,
                };
            }
        }
    }

    private static IEnumerable<Seen> Survey(Lesson lesson, Take take)
    {
        var examples = lesson.Examples.Where(example => example.Take == take).ToList();
        return take
            .Movements.Where(movement => !take.IsUnscored(movement.Start))
            .Select(movement => new Seen(
                take,
                movement,
                lesson.Measure(take, movement),
                examples.FindAll(example => example.Movement.Overlaps(movement))
            ));
    }

    private Copies CopiesOf(Seen seen, Gesture gesture)
    {
        var isAdmitted = thresholds[gesture].Admits(seen.Movement);
        if (isAdmitted && seen.Overlapped.Any(example => example.Movement == seen.Movement))
        {
            return OfRivalGesture;
        }
        if (gesture == Gesture.Frontalis)
        {
            return AgainstRaise;
        }
        if (lesson.Saccades)
        {
            return default;
        }
        var isCued = seen.Take.Cues.Any(cue => cue.Gesture is null && cue.Holds(seen.Movement.Start));
        return isAdmitted && _rules.LogOdds(gesture, seen.Movement, seen.Features) > NearMissLogOdds
            ? (isCued ? OfCuedNearMiss : OfOrdinaryNearMiss)
            : (isCued ? OfCuedOther : OfOrdinary);
    }

    private double Remoteness(Gesture gesture, Seen seen)
    {
        var threshold = thresholds[gesture];
        var logSize = seen.Features[gesture == Gesture.Frontalis ? Feature.LogRange : Feature.LogSize];
        return seen.Movement.Kind == MovementKind.Burst
            ? 0
            : Math.Abs(logSize - Math.Log(threshold.TypicalSize)) + (threshold.Admits(seen.Movement) ? 0 : 1);
    }

    /// <summary>Whether a movement is the gesture, another reading of it, or too much like it to count against it.</summary>
    private bool MayBe(Gesture gesture, Seen seen)
    {
        var (take, movement) = (seen.Take, seen.Movement);
        if (gesture == Gesture.Frontalis)
        {
            return (lesson.Settings.OffersSingleStrokes && !thresholds[gesture].Admits(movement))
                || RaiseFinder.IsNearRaise(take, movement);
        }
        if (movement.Kind != (lesson.Saccades ? MovementKind.OneWay : MovementKind.OutAndBack))
        {
            return true;
        }
        var cues = take.Cues.Where(cue => cue.Holds(movement.Start)).ToList();
        if (!thresholds[gesture].Admits(movement))
        {
            return seen.Overlapped.Count > 0 || (lesson.Saccades && cues.Any(cue => cue.Gesture is not null));
        }
        var own = seen.Overlapped.FindAll(example => example.Gesture == gesture);
        return own.Any(example => example.Movement == movement)
            || (
                own is [var only]
                && (only.Movement.Out.Peak == movement.Out.Peak || only.Movement.Back.Peak == movement.Back.Peak)
            )
            || cues.Any(cue =>
                cue.Gesture?.Element() == gesture && !lesson.Examples.Any(example => ReferenceEquals(example.Cue, cue))
            )
            || (gesture == Gesture.Blink && IsUncuedBlink(seen, cues));
    }

    /// <summary>People blink without being asked, and unlabelled time says nothing against that.</summary>
    private bool IsUncuedBlink(Seen seen, List<CueWindow> cues)
    {
        const double LenientLogOdds = -5;
        return seen.Overlapped.Count == 0
            && !cues.Any(cue => cue.Gesture is null or Gesture.Frontalis)
            && _rules.LogOdds(Gesture.Blink, seen.Movement, seen.Features) > LenientLogOdds;
    }

    private readonly record struct Copies(
        int Count,
        double LeastLogFactor,
        double MostLogFactor,
        bool AreJittered = false
    )
    {
        public IEnumerable<MovementFeatures> Make(MovementFeatures original, Random random)
        {
            for (var made = 0; made < Count; made++)
            {
                var copy = original.Scaled(Math.Exp(double.Lerp(LeastLogFactor, MostLogFactor, random.NextDouble())));
                yield return AreJittered ? NormLearner.Jittered(copy, random) : copy;
            }
        }
    }

    private sealed record Seen(Take Take, Movement Movement, MovementFeatures Features, List<Example> Overlapped);
}
