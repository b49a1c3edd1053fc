namespace EyeControl.Detection.Evaluation;

/// <summary>Classifiers side by side on the same folds.</summary>
/// <param name="Plan">The folds.</param>
/// <param name="Rules">How the labels were read.</param>
/// <param name="Scorecards">One for each classifier.</param>
/// <param name="Notes">Whatever limits the meaning of the figures, in plain sentences.</param>
internal sealed record EvaluationResult(
    SplitPlan Plan,
    ScoringRules Rules,
    IReadOnlyList<Scorecard> Scorecards,
    IReadOnlyList<string> Notes
)
{
    public IReadOnlyList<LabelledRecording> Recordings => RecordingsIn(fold => fold.Test.Concat(fold.Train));

    public IReadOnlyList<LabelledRecording> TestedRecordings => RecordingsIn(fold => fold.Test);

    public IReadOnlyList<string> TestedPeople => [.. TestedRecordings.Select(recording => recording.Person).Distinct()];

    private LabelledRecording[] RecordingsIn(Func<Fold, IEnumerable<Segment>> part) =>
        [
            .. Plan
                .Folds.SelectMany(part)
                .Select(segment => segment.Recording)
                .Distinct()
                .OrderBy(recording => recording.Name, StringComparer.Ordinal),
        ];
}
