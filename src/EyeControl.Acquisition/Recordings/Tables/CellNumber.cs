using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Reads a cell as a number, in the ways that programs and spreadsheets write one.</summary>
internal static partial class CellNumber
{
    private const int LongestCell = 400;
    private const ulong LargestExactInteger = 1UL << 53;

    private static readonly HashSet<string> Missing = new(
        [
            "",
            "nan",
            "-nan",
            "na",
            "n/a",
            "#n/a",
            "null",
            "none",
            "-",
            "--",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "-infinity",
            "ovf",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
        1e16,
        1e17,
        1e18,
    ];

    /// <summary>An empty cell and words such as <c>NaN</c> give NaN. Any other text gives false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<byte> cell, byte groupMark, out double value)
    {
        // Nearly every cell is a short plain decimal, for which one division is exact.
        var start = cell.Length > 0 && cell[0] == '-' ? 1 : 0;
        var (digits, mark, isPlain) = (0UL, -1, cell.Length > start && cell.Length < PowersOfTen.Length);
        for (var at = start; isPlain && at < cell.Length; at++)
        {
            var letter = cell[at];
            if (char.IsAsciiDigit((char)letter))
            {
                digits = digits * 10 + (uint)(letter - '0');
                continue;
            }
            isPlain = mark < 0 && letter is (byte)'.' or (byte)',' && letter != groupMark && at < cell.Length - 1;
            mark = at;
        }
        if (!isPlain || digits > LargestExactInteger)
        {
            return TryParseUnusual(cell, groupMark, out value);
        }
        value = (start == 0 ? 1 : -1) * (digits / PowersOfTen[mark < 0 ? 0 : cell.Length - 1 - mark]);
        return true;
    }

    public static bool TryParse(string cell, byte groupMark, out double value) =>
        TryParse(Encoding.UTF8.GetBytes(cell), groupMark, out value);

    /// <summary>The length of a serial plotter's <c>name:</c> or <c>name=</c> at the start of the cell, or 0.</summary>
    public static int NameLength(ReadOnlySpan<byte> cell) =>
        cell is [var first, ..] && (char.IsAsciiLetter((char)first) || first == '>') ? cell.IndexOfAny(":="u8) + 1 : 0;

    private static bool TryParseUnusual(ReadOnlySpan<byte> cell, byte groupMark, out double value)
    {
        // The framework's parser overlooks the zeros with which a power cut ends a file.
        if (cell.Contains((byte)0))
        {
            value = double.NaN;
            return false;
        }
        if (groupMark == '.' || !double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            var nameLength = NameLength(cell);
            value = double.NaN;
            if (cell.Length > LongestCell)
            {
                return false;
            }
            return nameLength > 0
                ? nameLength < cell.Length && TryParse(cell[nameLength..].TrimStart((byte)' '), groupMark, out value)
                : TryParseTyped(TextFile.Decode(cell).Trim(), groupMark, out value);
        }
        value = double.IsFinite(value) ? value : double.NaN;
        return true;
    }

    private static bool TryParseTyped(string text, byte groupMark, out double value)
    {
        value = double.NaN;
        if (Missing.Contains(text))
        {
            return true;
        }
        text = TableText.Narrow(text).Replace('\u2212', '-').Replace('\u2013', '-').TrimStart('\'');
        if (Grouped().Match(text) is { Success: true } match)
        {
            var mark = match.Groups["mark"].Value;
            var isLone = match.Groups["group"].Captures.Count == 1 && !match.Groups["fraction"].Success;
            if (!isLone || mark[0] == groupMark || mark is not ("." or "," or " "))
            {
                text = text.Replace(mark, "", StringComparison.Ordinal);
            }
        }
        if (
            text.EndsWith(',')
            || !double.TryParse(
                text.Replace(',', '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var parsed
            )
        )
        {
            return false;
        }
        value = double.IsFinite(parsed) ? parsed : double.NaN;
        return true;
    }

    [GeneratedRegex(
        @"^[+-]?[1-9]\d{0,2}(?=(?<mark>[.,' \u00A0\u202F\u2009\u2019]))(?<group>\k<mark>\d{3})+(?<fraction>(?!\k<mark>)[.,]\d+)?$"
    )]
    private static partial Regex Grouped();
}
