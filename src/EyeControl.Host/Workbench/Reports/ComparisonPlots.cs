using EyeControl.Detection.Evaluation;
using MathNet.Numerics.Statistics;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>The plots that set the classifiers side by side.</summary>
internal static class ComparisonPlots
{
    private const string BarLegend = "all folds together; a dot for each fold";
    private const string BoxLegend = "median, quartiles, 5th to 95th percentile";

    public static IEnumerable<Html> All(EvaluationResult result) =>
        [
            Bars("F1", result, score => score.F1, largest: 1, decimals: 3),
            Bars("False commands a minute", result, score => score.FalsePerMinute, largest: 0, decimals: 2),
            Boxes(
                "Delay in seconds",
                [.. result.Scorecards.Select(scorecard => (scorecard.Classifier, scorecard.Overall.DelaysSeconds))],
                largest: 0
            ),
            Boxes("Confidence", [.. result.Scorecards.SelectMany(Confidences)], largest: 1),
        ];

    private static IEnumerable<(string, IReadOnlyList<double>)> Confidences(Scorecard scorecard)
    {
        var byHit = scorecard
            .Outcomes.Where(outcome => outcome.Found is { } found && scorecard.Rules.Counts(found.Gesture))
            .ToLookup(outcome => outcome.IsHit, outcome => outcome.Found.GetValueOrDefault().Confidence);
        yield return ($"{scorecard.Classifier}, hits", [.. byHit[true]]);
        if (byHit.Contains(false))
        {
            yield return ($"{scorecard.Classifier}, false", [.. byHit[false]]);
        }
    }

    private static Html Bars(
        string title,
        EvaluationResult result,
        Func<Score, double?> figure,
        double largest,
        int decimals
    )
    {
        var rows = result
            .Scorecards.Select(scorecard =>
                (
                    Name: scorecard.Classifier,
                    Whole: figure(scorecard.Overall),
                    Folds: result
                        .Plan.Folds.Select(fold => figure(scorecard.In(fold).Overall))
                        .OfType<double>()
                        .ToList()
                )
            )
            .ToList();
        var frame = Frame(rows.SelectMany(row => row.Folds).Append(largest).Max());
        Html Bar(double value) =>
            Html.Of($"<rect class='bar' x='{frame.X(0)}' y='-8' width='{frame.X(value) - frame.X(0)}' height='16'/>");

        Html Dot(double value) => Html.Of($"<circle class='dot' cx='{frame.X(value)}' r='2.5'/>");

        return frame.Draw(
            title,
            BarLegend,
            rows.ConvertAll(row =>
                Html.Of(
                    $"{Label(row.Name)}{Bar(row.Whole ?? 0)}{row.Folds.Select(Dot)}{frame.Value(ReportTables.Number(row.Whole, decimals))}"
                )
            )
        );
    }

    private static Html Boxes(string title, List<(string Name, IReadOnlyList<double> Values)> rows, double largest)
    {
        static double At(IReadOnlyList<double> values, double share) =>
            values.QuantileCustom(share, QuantileDefinition.R7);

        var frame = Frame(
            rows.Where(row => row.Values.Count > 0).Select(row => At(row.Values, 0.95)).Append(largest).Max()
        );
        Html Box(IReadOnlyList<double> values)
        {
            double X(double share) => frame.X(At(values, share));

            return values.Count == 0
                ? frame.Value("-")
                : Html.Of(
                    $"""
                    <path class='whisker' d='M{X(0.05)} 0H{X(0.95)}'/>
                    <rect class='bar' x='{X(0.25)}' y='-8' width='{X(0.75) - X(0.25)}' height='16'/>
                    <path class='median' d='M{X(0.5)} -8v16'/>{frame.Value(ReportTables.Number(At(values, 0.5), 2))}
                    """
                );
        }

        return frame.Draw(title, BoxLegend, rows.ConvertAll(row => Html.Of($"{Label(row.Name)}{Box(row.Values)}")));
    }

    private static PlotFrame Frame(double largest) => new(largest, width: 480, left: 115, rowHeight: 24);

    private static Html Label(string name) => Html.Of($"<text y='4'>{name}</text>");
}
