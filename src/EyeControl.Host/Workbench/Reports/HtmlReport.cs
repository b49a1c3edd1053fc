using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>An evaluation as one page, which needs no script and no other file.</summary>
internal static class HtmlReport
{
    private const int MostErrorsListed = 200;

    public static string Of(EvaluationResult result) =>
        Html.Of(
                $"""
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>EyeControl evaluation</title>
                <style>{ReportStyle.Css}</style>
                </head>
                <body>
                <h1>EyeControl evaluation</h1>
                {ReportTables.Method(result).Select(sentence => Html.Of($"<p>{sentence}</p>"))}
                {result.Notes.Select(note => Html.Of($"<p class='note'>{note}</p>"))}
                <h2>Comparison</h2>
                {Table(ReportTables.Classifiers(result))}
                <p class="aside">A cue is hit at most once, by its own gesture starting within its window. Every other
                command is false. Delay is the median time from a hit's onset to its decision.
                {(
                    result.Rules.ScoresBlinks
                        ? "Blinks count like commands."
                        : "Ordinary blinks are no commands, and never false."
                )}</p>
                <div class="plots">{ComparisonPlots.All(result)}</div>
                {Breakdowns(result).Where(table => table.Length > 2).Select(Table)}
                {result.Scorecards.Select(scorecard => Section(scorecard, result))}
                <h2>Folds</h2>
                {Folds(result)}
                </body>
                </html>

                """
            )
            .ToString();

    private static IEnumerable<string[][]> Breakdowns(EvaluationResult result)
    {
        yield return ReportTables.F1ByPerson(result);
        yield return ReportTables.F1ByRecording(result);
        if (result.Plan.Folds.Any(fold => fold.Kind == SplitKind.Time))
        {
            yield return ReportTables.F1ByFold(result);
        }
    }

    private static Html Section(Scorecard scorecard, EvaluationResult result) =>
        Html.Of(
            $"""
            <h2>{scorecard.Classifier}</h2>
            {Table(ReportTables.Gestures(scorecard))}
            {Confusion(scorecard.Confusion())}
            {TimelinePlot.Of(scorecard, result.TestedRecordings)}
            {Errors(scorecard)}

            """
        );

    /// <summary>Each cell is shaded by its share of its row.</summary>
    private static Html Confusion(ConfusionMatrix matrix) =>
        Table(ReportTables.Confusion(matrix), (row, column, text) =>
        {
            var share = (double)(matrix.Counts[row][column] ?? 0) / Math.Max(1, matrix.Counts[row].Sum() ?? 0);
            var isRight =
                matrix.Detected[column]
                == matrix.Cued[row].Replace(CueLabels.Other, Outcome.None, StringComparison.Ordinal);
            return share == 0
                ? Html.Of($"<td class='nil'>{text}</td>")
                : Html.Of($"<td class='{(isRight ? "right" : "wrong")}' style='--share:{share}'>{text}</td>");
        });

    private static Html Errors(Scorecard scorecard)
    {
        var errors = scorecard
            .Trials.SelectMany(trial =>
                trial
                    .Outcomes.Where(scorecard.IsError)
                    .Select(outcome =>
                        new[]
                        {
                            trial.Segment.Recording.Name,
                            ReportTables.Number(outcome.Seconds, 2),
                            outcome.CuedLabel,
                            outcome.FoundLabel,
                            ReportTables.Number(outcome.Found?.Confidence, 2),
                        }
                    )
            )
            .ToList();
        var title =
            errors.Count > MostErrorsListed
                ? $"The first {MostErrorsListed} of {errors.Count} errors"
                : $"Errors: {errors.Count}";
        var table = Table([
            ["recording", "time (s)", "cued", "detected", "confidence"],
            .. errors.Take(MostErrorsListed),
        ]);
        return errors.Count == 0 ? Html.Empty : Html.Of($"<details><summary>{title}</summary>{table}</details>");
    }

    private static Html Folds(EvaluationResult result)
    {
        static Html Item(Segment segment)
        {
            var part =
                segment == segment.Recording.Whole
                    ? ""
                    : $", {ReportTables.Number(segment.FromSeconds, 1)} to {ReportTables.Number(segment.ToSeconds, 1)} s";
            return Html.Of(
                $"<div>{segment.Recording.Name}{part} <span class='aside'>{segment.Recording.Person}</span></div>"
            );
        }

        var rows = result.Plan.Folds.Select(fold =>
            Html.Of($"<tr><td>{fold.Test.Select(Item)}</td><td>{fold.Train.Select(Item)}</td></tr>")
        );
        return Html.Of(
            $"<table class='folds'><tr><th scope='col'>tested on</th><th scope='col'>trained on</th></tr>{rows}</table>"
        );
    }

    private static Html Table(string[][] table) => Table(table, (_, _, text) => Html.Of($"<td>{text}</td>"));

    /// <summary>Rows and columns of <paramref name="cell"/> count from the first that holds figures.</summary>
    private static Html Table(string[][] table, Func<int, int, string, Html> cell)
    {
        var header = table[0].Select(title => Html.Of($"<th scope='col'>{title}</th>"));
        var rows = table[1..]
            .Select(
                (cells, row) =>
                    Html.Of(
                        $"<tr><th scope='row'>{cells[0]}</th>{cells[1..].Select((text, column) => cell(row, column, text))}</tr>\n"
                    )
            );
        return Html.Of($"<div class='wide'><table><tr>{header}</tr>\n{rows}</table></div>\n");
    }
}
