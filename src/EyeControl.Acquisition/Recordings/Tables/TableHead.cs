using System.Text.RegularExpressions;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>A line near the start of a table that is not blank.</summary>
internal sealed record HeadLine(long Number, byte[] Bytes)
{
    public bool IsComment => TableDialect.IsComment(Bytes);

    public string Text => TextFile.Decode(Bytes);
}

/// <summary>The first lines of a text file, from which its dialect is worked out.</summary>
internal sealed partial class TableHead
{
    private const int MostLines = 1000;
    private const int MostBytes = 1 << 21;
    private const int JudgedLines = 48;

    public TableHead(string path)
    {
        Path = path;
        using var reader = new LineReader(path);
        for (
            var bytes = 0;
            Lines.Count < MostLines && bytes < MostBytes && reader.Next();
            bytes += reader.Bytes.Length + 1
        )
        {
            if (!TableDialect.IsEmpty(reader.Bytes))
            {
                Lines.Add(new HeadLine(reader.Number, reader.Bytes.ToArray()));
            }
        }
    }

    /// <summary>In order of preference. A space stands for any run of spaces.</summary>
    public static ReadOnlySpan<byte> Separators => "\t;|, "u8;

    public string Path { get; }

    public List<HeadLine> Lines { get; } = [];

    public static bool IsValue(string cell) =>
        cell.Any(char.IsAsciiDigit) && (CellNumber.TryParse(cell, 0, out _) || IsClock(cell));

    public static bool IsClock(string cell) => ClockTime.TryParse(System.Text.Encoding.UTF8.GetBytes(cell), out _);

    /// <summary>The dialect under which the most cells are numbers.</summary>
    public TableDialect GuessDialect()
    {
        var judged = Lines.Where(line => !line.IsComment).TakeLast(JudgedLines).ToList();
        var hasStampPrefix =
            2 * judged.Count(line => TableDialect.AfterStampPrefix(line.Bytes, out _) > 0) > judged.Count;
        var dialects = Separators
            .ToArray()
            .Select(separator => new TableDialect(separator, HasStampPrefix: hasStampPrefix));
        return dialects
            .Select(dialect => (dialect, score: Score(dialect, judged)))
            .OrderByDescending(entry => entry.score)
            .First()
            .dialect;
    }

    /// <summary>Settles whether <c>1,234</c> and <c>1.234</c> hold decimals or thousands, from the other numbers.</summary>
    public TableDialect WithGroupMark(TableDialect dialect, IEnumerable<string> cells)
    {
        var (hasPoint, hasComma) = (false, false);
        string? unclear = null;
        foreach (var cell in cells)
        {
            var mark = cell.AsSpan().LastIndexOfAny('.', ',');
            if (mark < 0 || (cell[mark] == '.' ? hasPoint : hasComma) || !CellNumber.TryParse(cell, 0, out _))
            {
                continue;
            }
            if (CouldBeThousands().IsMatch(cell))
            {
                unclear ??= cell[mark] == ',' && cell.IndexOf(',') == mark ? cell : null;
                continue;
            }
            (hasPoint, hasComma) = (hasPoint || cell[mark] == '.', hasComma || cell[mark] == ',');
        }
        if (unclear is not null && !hasPoint && !hasComma && dialect.Separator != ';')
        {
            throw new InputException(
                $"'{Path}' has numbers such as '{unclear}', whose comma may mark decimals or thousands; save it with decimal points and no thousands marks."
            );
        }
        return dialect with
        {
            GroupMark = (byte)(
                hasPoint == hasComma ? '\0'
                : hasPoint ? ','
                : '.'
            ),
        };
    }

    private static (double Share, int Values) Score(TableDialect dialect, List<HeadLine> lines)
    {
        var preferred = Separators[..Math.Min(2, Separators.IndexOf(dialect.Separator))];
        var (shares, values) = (0.0, 0);
        foreach (var line in lines)
        {
            var cells = Array.FindAll(dialect.Texts(line.Bytes), cell => cell.Length > 0);
            var count = cells.Count(IsValue);
            // Spaces and commas also occur inside cells, so they must explain all of a line that has better separators.
            var isDoubtful =
                count < cells.Length && (dialect.Separator == ' ' || line.Bytes.AsSpan().ContainsAny(preferred));
            shares += count / Math.Max(1.0, cells.Length) / (isDoubtful ? 3 : 1);
            values += count;
        }
        // A title, a header or a fragment must not tip the balance.
        return (Math.Round(shares / Math.Max(1, lines.Count), 1), values);
    }

    [GeneratedRegex(@"^[+\-\u2212]?[1-9]\d{0,2}((,\d{3})+|(\.\d{3})+)$")]
    private static partial Regex CouldBeThousands();
}
