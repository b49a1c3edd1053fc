using EyeControl.Acquisition;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Evaluation;

/// <summary>One movement that a classifier is asked about, with its measurements in the order of <see cref="FeatureTable.Names"/>.</summary>
internal sealed record FeatureRow(LabelledRecording Recording, string Label, Movement Movement, float[] Values);

/// <summary>Every candidate movement in a person's recordings, labelled as training sees it.</summary>
internal static class FeatureTable
{
    /// <summary>Another reading of a cued movement, or a movement within a cue that nothing clearly answered.</summary>
    public const string Ambiguous = "ambiguous";

    public static IReadOnlyList<string> Names { get; } =
    [.. Enum.GetValues<Feature>().Select(feature => feature.ToSnakeCase())];

    public static IEnumerable<FeatureRow> Of(IReadOnlyList<LabelledRecording> own, bool saccades)
    {
        var lesson = Lessons.Personal([.. own.Select(recording => recording.Whole)], saccades);
        foreach (var (recording, take) in own.Zip(lesson.Takes))
        {
            var examples = lesson.Examples.Where(example => example.Take == take).ToList();
            var unanswered = take.Cues.Except(examples.Select(example => example.Cue)).ToList();
            foreach (var movement in take.Movements.OrderBy(movement => movement.Start))
            {
                var label = Label(take, movement, examples, unanswered);
                yield return new FeatureRow(recording, label, movement, lesson.Measure(take, movement).Values);
            }
        }
    }

    private static string Label(Take take, Movement movement, List<Example> examples, List<CueWindow> unanswered)
    {
        var overlapped = examples.FindAll(example =>
            example.Movement == movement || example.Movement.Overlaps(movement)
        );
        var cues = unanswered.FindAll(cue => cue.HoldsExactly(movement.Start));
        return overlapped.Find(example => example.Movement == movement)?.Gesture.ToName()
            ?? (
                take.IsUnscored(movement.Start) ? CueLabels.Unscored
                : overlapped.Count > 0 || cues.Any(cue => cue.Gesture is not null) ? Ambiguous
                : cues.Count > 0 ? CueLabels.Other
                : Outcome.None
            );
    }
}
