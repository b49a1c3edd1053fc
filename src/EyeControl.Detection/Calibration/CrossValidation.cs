using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Decisions;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Calibration;

/// <summary>What happened to one gesture when the calibration was replayed.</summary>
internal sealed record GestureTally(Gesture Gesture, int Cued, int Caught, int Unasked, Gesture? ConfusedWith)
{
    public double F1 => 2.0 * Caught / (Cued + Caught + Unasked);
}

/// <summary>Replays a calibration through the live engine, judging each moment by a classifier that never saw it.</summary>
internal static class CrossValidation
{
    public static List<GestureTally> Run(Lesson lesson, ProfileLearner learner, DetectionProfile whole)
    {
        var folds = new Folds(lesson);
        var profiles = Enumerable
            .Range(0, Folds.Count)
            .Select(fold => learner.Learn((take, tick) => folds.Of(take, tick) == fold))
            .ToArray();
        var caught = new HashSet<CueWindow>(ReferenceEqualityComparer.Instance);
        var wrong = new List<(Gesture Found, Gesture? Cued)>();
        foreach (var take in lesson.Takes)
        {
            foreach (var found in Replay(take, whole, new HeldOutClassifier(profiles, tick => folds.Of(take, tick))))
            {
                var tick = Ticks.FromSeconds(found.OnsetSeconds + Ticks.LagSeconds);
                var cues = take.Cues.Where(cue => cue.Holds(tick)).ToList();
                // An uncued blink is no error, unless it is what a cued command was taken for.
                var cued = cues.Select(cue => cue.Gesture).LastOrDefault(gesture => gesture is not null);
                if (!cues.Any(cue => cue.Gesture == found.Gesture && caught.Add(cue)) && !take.IsUnscored(tick))
                {
                    wrong.Add((found.Gesture, cued));
                }
            }
        }
        return [.. lesson.CuedGestures.Select(gesture => Tally(gesture, lesson, caught, wrong))];
    }

    private static GestureTally Tally(
        Gesture gesture,
        Lesson lesson,
        HashSet<CueWindow> caught,
        List<(Gesture Found, Gesture? Cued)> wrong
    )
    {
        var cues = lesson.Takes.SelectMany(take => take.Cues).Where(cue => cue.Gesture == gesture).ToList();
        var hits = cues.Count(caught.Contains);
        var confusion = wrong
            .Where(error => error.Cued == gesture && error.Found != gesture && hits < cues.Count)
            .Where(error => error.Found != Gesture.Blink || gesture.BlinkCount() > 1 || cues.Count - hits > 1)
            .CountBy(error => error.Found)
            .OrderBy(entry => entry.Key == Gesture.Blink)
            .ThenByDescending(entry => entry.Value)
            .Select(entry => (Gesture?)entry.Key)
            .FirstOrDefault();
        var unasked = gesture == Gesture.Blink ? 0 : wrong.Count(error => error.Found == gesture);
        return new GestureTally(gesture, cues.Count, hits, unasked, confusion);
    }

    private static List<GestureEvent> Replay(Take take, DetectionProfile profile, IMovementClassifier classifier)
    {
        var found = new Collector();
        var engine = new GestureEngine(profile, classifier, found);
        for (var tick = 0; tick < take.Motions.Length; tick++)
        {
            engine.Push(take.Motions[tick], Ticks.ToSeconds(tick));
        }
        return found.Events;
    }

    private sealed class HeldOutClassifier(DetectionProfile[] profiles, Func<long, int> foldAt) : IMovementClassifier
    {
        private readonly IMovementClassifier[] _classifiers =
        [
            .. profiles.Select(profile => profile.CreateClassifier()),
        ];

        public double LogOdds(Gesture gesture, in Movement movement, MovementFeatures features)
        {
            var fold = foldAt(movement.Start);
            return profiles[fold].Thresholds.ContainsKey(gesture)
                ? _classifiers[fold].LogOdds(gesture, movement, features)
                : double.NegativeInfinity;
        }
    }

    private sealed class Collector : IDetectionListener
    {
        public List<GestureEvent> Events { get; } = [];

        public void OnGesture(GestureEvent gesture) => Events.Add(gesture);

        public void OnSaccade(Saccade saccade) => Events.Add(saccade.Event);
    }
}
