namespace EyeControl.Host.Cli;

/// <summary>Lines a table up for a terminal.</summary>
internal static class TextColumns
{
    private const string Gap = "  ";

    public static IEnumerable<string> LeftAligned(string[][] rows) =>
        Padded(rows, isLeft: _ => true).Select(line => line.TrimEnd());

    /// <summary>The first column to the left, and the others to the right.</summary>
    public static IEnumerable<string> NamesAndNumbers(string[][] rows) => Padded(rows, isLeft: column => column == 0);

    private static IEnumerable<string> Padded(string[][] rows, Func<int, bool> isLeft)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Pad(string cell, int column) =>
            isLeft(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        return rows.Select(row => string.Join(Gap, row.Select(Pad)));
    }
}
