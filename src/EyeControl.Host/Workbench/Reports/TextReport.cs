using EyeControl.Detection.Evaluation;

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

    /// <summary>Names to the left and numbers to the right, then an empty line.</summary>
    private static IEnumerable<string> Aligned(string[][] table)
    {
        var widths = table[0].Select((_, column) => table.Max(row => row[column].Length)).ToArray();
        string Padded(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);

        return table.Select(row => string.Join("  ", row.Select(Padded))).Append("");
    }

    private static string Printable(string line) =>
        string.Concat(line.Select(letter => char.IsControl(letter) ? '?' : letter));
}
