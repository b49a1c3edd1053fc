using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Where a cell lies in its line, without the spaces and quotes around it.</summary>
internal readonly record struct Cell(int Start, int Length)
{
    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> line) => line.Slice(Start, Length);
}

/// <summary>How a table's lines are cut into cells.</summary>
/// <param name="Separator">What stands between cells. A space means any run of spaces and tabs.</param>
/// <param name="GroupMark">The mark between thousands, or 0 if both point and comma are decimal marks.</param>
/// <param name="HasStampPrefix">Whether a serial monitor put <c>12:00:00.000 -&gt;</c> or <c>[12:00:00.000]</c> first.</param>
internal sealed record TableDialect(byte Separator, byte GroupMark = 0, bool HasStampPrefix = false)
{
    /// <summary>Room for the most channels, and for the columns that are none.</summary>
    public const int MostCells = RecordingLimits.MostChannels + 64;

    private const byte Quote = (byte)'"';

    private static readonly byte[][] SpreadsheetErrors =
    [
        .. "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL!".Split(' ').Select(Encoding.ASCII.GetBytes),
    ];

    private static readonly SearchValues<byte> Fillers = SearchValues.Create(" \t,;\"\u001a"u8);

    /// <summary>Whether the line is blank, or a spreadsheet's row of empty cells.</summary>
    public static bool IsEmpty(ReadOnlySpan<byte> line) => !line.ContainsAnyExcept(Fillers);

    public static bool IsComment(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart(" \""u8);
        foreach (var error in SpreadsheetErrors)
        {
            if (line.StartsWith(error))
            {
                return false;
            }
        }
        return line is [(byte)'#' or (byte)'%', ..] or [(byte)'/', (byte)'/', ..];
    }

    /// <summary>Where a serial monitor's stamp ends and the board's own text starts, or 0.</summary>
    public static int AfterStampPrefix(ReadOnlySpan<byte> line, out Cell stamp)
    {
        var isBracketed = line.StartsWith((byte)'[');
        var end = isBracketed ? line.IndexOf((byte)']') : line.IndexOf(" ->"u8);
        stamp =
            end <= 0 ? default
            : isBracketed ? new Cell(1, end - 1)
            : new Cell(0, end);
        return ClockTime.TryParse(stamp.In(line), out _) ? end + (isBracketed ? 1 : 3) : 0;
    }

    /// <summary>Finds the cells and returns their number, which may be more than there was room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Split(ReadOnlySpan<byte> line, Span<Cell> cells)
    {
        var (at, count, separator) = (0, 0, Separator);
        if (HasStampPrefix)
        {
            at = AfterStampPrefix(line, out cells[count++]);
        }
        else if (line.Length > 2 && line[0] == Quote && line[1..].IndexOf(Quote) == line.Length - 2)
        {
            // A spreadsheet that did not know the separator saves each whole row as one quoted cell.
            line = line[..^1];
            at = 1;
        }
        for (; at <= line.Length; at++)
        {
            while (at < line.Length && IsBlank(line[at]) && (line[at] != separator || separator == ' '))
            {
                at++;
            }
            if (at == line.Length && separator == ' ')
            {
                break;
            }
            var start = at;
            var closing = at < line.Length && line[at] == Quote ? FindClosingQuote(line, at) : -1;
            at = Math.Max(at, closing);
            while (at < line.Length && line[at] != separator && (separator != ' ' || line[at] != '\t'))
            {
                at++;
            }
            var end = at;
            while (end > start && IsBlank(line[end - 1]))
            {
                end--;
            }
            if (count < cells.Length)
            {
                cells[count] =
                    closing >= 0 && closing == end - 1
                        ? new Cell(start + 1, closing - start - 1)
                        : new Cell(start, end - start);
            }
            count++;
        }
        return count;
    }

    /// <summary>The cells as text. For headers and events, where speed does not matter.</summary>
    public string[] Texts(ReadOnlySpan<byte> line)
    {
        Span<Cell> cells = stackalloc Cell[32];
        var count = Split(line, cells);
        if (count > cells.Length)
        {
            cells = new Cell[count];
            Split(line, cells);
        }
        var texts = new string[count];
        for (var index = 0; index < count; index++)
        {
            var text = TextFile.Decode(cells[index].In(line)).Trim().Trim('\uFEFF', '\u200B', '\u001A');
            var wasQuoted = cells[index].Start > 0 && line[cells[index].Start - 1] == Quote;
            texts[index] = wasQuoted ? text.Replace("\"\"", "\"", StringComparison.Ordinal) : text;
        }
        return texts;
    }

    private static bool IsBlank(byte letter) => letter is (byte)' ' or (byte)'\t';

    private static int FindClosingQuote(ReadOnlySpan<byte> line, int opening)
    {
        for (var at = opening + 1; at < line.Length; at++)
        {
            if (line[at] == Quote && (++at == line.Length || line[at] != Quote))
            {
                return at - 1;
            }
        }
        return -1;
    }
}
