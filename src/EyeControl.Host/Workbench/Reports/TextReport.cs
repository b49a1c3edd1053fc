using EyeControl.Detection.Evaluation;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>An evaluation for the terminal. The comparison comes last, where it stays on the screen.</summary>
internal static class TextReport
{
    public static string Of(EvaluationResult result)
    {
        List<string> lines = [];
        foreach (var scorecard in result.Scorecards)
        {
            lines.AddRange([$"== {scorecard.Classifier} ==", ""]);
            lines.AddRange(Aligned(ReportTables.Gestures(scorecard)));
            lines.AddRange(Aligned(ReportTables.Confusion(scorecard.Confusion())));
        }
        lines.AddRange(["== summary ==", ""]);
        if (result.TestedPeople.Count > 1)
        {
            lines.AddRange(Aligned(ReportTables.F1ByPerson(result)));
        }
        lines.AddRange(Aligned(ReportTables.Classifiers(result)));
        lines.AddRange(ReportTables.Method(result));
        lines.AddRange(result.Notes.Select(note => $"Note: {note}"));
        return string.Join(Environment.NewLine, lines.Select(Printable));
    }

    private static IEnumerable<string> Aligned(string[][] table) => TextColumns.NamesAndNumbers(table).Append("");

    private static string Printable(string line) =>
        string.Concat(line.Select(letter => char.IsControl(letter) ? '?' : letter));
}
