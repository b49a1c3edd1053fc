using System.Globalization;
using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>The words and tables that the terminal and the HTML report share. A table's first row is its header.</summary>
internal static class ReportTables
{
    public const string AllCommands = "all commands";

    private static readonly string[] ScoreColumns =
    [
        "cues",
        "hits",
        "false",
        "precision",
        "recall",
        "F1",
        "false/min",
        "delay (s)",
    ];

    public static IEnumerable<string> Method(EvaluationResult result)
    {
        static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

        var overall = result.Scorecards[0].Overall;
        return result.Plan.Sentences.Append(
            $"Tested: {Count(overall.Cues, "cue", "cues")} in {Number(overall.Minutes, 1)} minutes, from "
                + $"{Count(result.TestedRecordings.Count, "recording", "recordings")} of "
                + $"{Count(result.TestedPeople.Count, "person", "people")}."
        );
    }

    public static string[][] Classifiers(EvaluationResult result) =>
        Scores("classifier", result.Scorecards.Select(scorecard => (scorecard.Classifier, scorecard.Overall)));

    public static string[][] Gestures(Scorecard scorecard) =>
        Scores(
            "gesture",
            scorecard
                .ScoredGestures.Select(gesture => (gesture.ToName(), scorecard.Of(gesture)))
                .Append((AllCommands, scorecard.Overall))
        );

    public static string[][] Confusion(ConfusionMatrix matrix) =>
        [
            ["cued \\ detected", .. matrix.Detected],
            .. matrix.Cued.Zip(matrix.Counts, (cued, counts) =>
                counts.Select(count => Number(count, 0)).Prepend(cued).ToArray()
            ),
        ];

    public static string[][] F1ByPerson(EvaluationResult result) =>
        F1Of("F1 by person", result, result.TestedPeople, person => person, (card, person) => card.For(person));

    public static string[][] F1ByRecording(EvaluationResult result) =>
        F1Of(
            "F1 by recording",
            result,
            result.TestedRecordings,
            tested => tested.Name,
            (card, tested) => card.In(tested)
        );

    public static string[][] F1ByFold(EvaluationResult result) =>
        F1Of("F1 by fold", result, result.Plan.Folds, fold => fold.Name, (card, fold) => card.In(fold));

    public static string Number(double? value, int decimals) =>
        value?.ToString($"F{decimals}", CultureInfo.InvariantCulture) ?? "-";

    private static string[][] Scores(string title, IEnumerable<(string Name, Score Score)> rows) =>
        [
            [title, .. ScoreColumns],
            .. rows.Select(row => Cells(row.Name, row.Score)),
        ];

    private static string[] Cells(string name, Score score) =>
        [
            name,
            Number(score.Cues, 0),
            Number(score.Hits, 0),
            Number(score.False, 0),
            Number(score.Precision, 3),
            Number(score.Recall, 3),
            Number(score.F1, 3),
            Number(score.FalsePerMinute, 2),
            Number(score.MedianDelaySeconds, 2),
        ];

    private static string[][] F1Of<TPart>(
        string title,
        EvaluationResult result,
        IEnumerable<TPart> parts,
        Func<TPart, string> name,
        Func<Scorecard, TPart, Scorecard> narrow
    ) =>
        [
            [title, .. result.Scorecards.Select(scorecard => scorecard.Classifier)],
            .. parts.Select(part =>
                result
                    .Scorecards.Select(scorecard => Number(narrow(scorecard, part).Overall.F1, 3))
                    .Prepend(name(part))
                    .ToArray()
            ),
        ];
}
