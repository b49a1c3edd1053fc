using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>What one classifier made of one tested segment.</summary>
internal sealed record Trial(Fold Fold, Segment Segment, IReadOnlyList<Outcome> Outcomes);

/// <summary>How often each label was taken for each other.</summary>
/// <param name="Cued">The rows: gestures, then <c>other</c> if it was labelled, then <c>none</c>.</param>
/// <param name="Detected">The columns: the same gestures, then <c>none</c>.</param>
/// <param name="Counts">By row, then column. Nothing cued and nothing detected cannot be counted, and is null.</param>
internal sealed record ConfusionMatrix(IReadOnlyList<string> Cued, IReadOnlyList<string> Detected, int?[][] Counts);

/// <summary>One classifier's trials, added up. Counts are pooled before any ratio is taken.</summary>
internal sealed record Scorecard(string Classifier, IReadOnlyList<Trial> Trials, ScoringRules Rules)
{
    public IEnumerable<Outcome> Outcomes => Trials.SelectMany(trial => trial.Outcomes);

    /// <summary>The gestures that were cued or detected.</summary>
    public IReadOnlyList<Gesture> Gestures =>
        [
            .. Outcomes
                .SelectMany(outcome => new[] { outcome.Cue?.Gesture, outcome.Found?.Gesture })
                .OfType<Gesture>()
                .Distinct()
                .Order(),
        ];

    /// <summary>The same without blinks that have no figures, being neither cued nor counted.</summary>
    public IEnumerable<Gesture> ScoredGestures =>
        Gestures.Where(gesture => Rules.Counts(gesture) || Of(gesture).Cues > 0);

    public Score Overall => Sum(Rules.Counts);

    public Score Of(Gesture gesture) =>
        Sum(other => other == gesture) is var score && Rules.Counts(gesture) ? score : score with { False = null };

    public Scorecard In(Fold fold) => Only(trial => ReferenceEquals(trial.Fold, fold));

    public Scorecard In(LabelledRecording recording) => Only(trial => trial.Segment.Recording == recording);

    public Scorecard For(string person) => Only(trial => trial.Segment.Recording.Person == person);

    /// <summary>Whether it is a missed or a false command.</summary>
    public bool IsError(Outcome outcome) =>
        !outcome.IsHit && new[] { outcome.Cue?.Gesture, outcome.Found?.Gesture }.OfType<Gesture>().Any(Rules.Counts);

    public ConfusionMatrix Confusion()
    {
        var counts = Outcomes.CountBy(outcome => (outcome.CuedLabel, outcome.FoundLabel)).ToDictionary();
        string[] names = [.. Gestures.Select(gesture => gesture.ToName())];
        string[] other = counts.Keys.Any(pair => pair.CuedLabel == CueLabels.Other) ? [CueLabels.Other] : [];
        string[] rows = [.. names, .. other, Outcome.None];
        string[] columns = [.. names, Outcome.None];
        int? Count(string cued, string found) =>
            cued == Outcome.None && found == Outcome.None ? null : counts.GetValueOrDefault((cued, found));

        return new ConfusionMatrix(
            rows,
            columns,
            Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => Count(row, column)))
        );
    }

    private Scorecard Only(Func<Trial, bool> keeps) => this with { Trials = [.. Trials.Where(keeps)] };

    private Score Sum(Func<Gesture, bool> includes)
    {
        var detections = Outcomes
            .Where(outcome => outcome.Found is { } found && includes(found.Gesture))
            .ToLookup(outcome => outcome.IsHit, outcome => outcome.Found.GetValueOrDefault());
        return new Score(
            Outcomes.Count(outcome => outcome.Cue?.Gesture is { } cued && includes(cued)),
            detections[false].Count(),
            Trials.Sum(trial => trial.Segment.DurationSeconds) / 60,
            [.. detections[true].Select(hit => hit.DecidedSeconds - hit.OnsetSeconds)]
        );
    }
}
