using System.Buffers;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Keeps a label one cell of plain text, which no spreadsheet runs as a formula.</summary>
internal static class TableText
{
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@");

    public static string Escape(string text, char separator)
    {
        var cell = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
        if (LooksLikeFormula(cell))
        {
            cell = "'" + cell;
        }
        // Spreadsheets split at commas or semicolons, by their locale, whatever the file uses.
        return cell.AsSpan().IndexOfAny([separator, '"', ',', ';']) >= 0
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
    }

    /// <summary>Takes off the apostrophe that <see cref="Escape"/> put before a formula.</summary>
    public static string Unescape(string cell) => cell.StartsWith('\'') && LooksLikeFormula(cell) ? cell[1..] : cell;

    /// <summary>Turns the full-width digits and marks of East Asian keyboards into plain ones.</summary>
    public static string Narrow(string text) =>
        string.Concat(
            text.Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - '\uFF01' + '!') : letter)
        );

    private static bool LooksLikeFormula(string cell) =>
        cell.AsSpan().TrimStart('\'') is [var first, ..] && FormulaStarts.Contains(first);
}
