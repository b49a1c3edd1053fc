using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>The first rows of a table, told apart from the titles, notes and fragments around them.</summary>
internal sealed class TableBody
{
    private const int JudgedRows = 100;

    /// <summary>Numbers above a header that stands within so many lines are notes, not samples.</summary>
    private const int MostNotes = 12;
    private readonly TableHead _head;

    private TableBody(TableHead head, TableDialect dialect, List<(HeadLine Line, string[] Cells)> rows)
    {
        (_head, Dialect) = (head, dialect);
        Rows = rows.ConvertAll(row => row.Cells);
        (FirstLine, Width) = (rows[0].Line.Number, Rows[0].Length);
    }

    private enum CellKind
    {
        Empty,
        Text,
        Number,
        NamedNumber,
        Clock,
    }

    public TableDialect Dialect { get; }

    /// <summary>The rows of the commonest shape.</summary>
    public List<string[]> Rows { get; }

    public long FirstLine { get; }

    public int Width { get; }

    /// <summary>The lines before the first row.</summary>
    public IEnumerable<HeadLine> Preamble => _head.Lines.TakeWhile(line => line.Number < FirstLine);

    public static TableBody? Find(RecordingFile file, TableHead head, TableDialect dialect)
    {
        var candidates = head
            .Lines.Where(line => !line.IsComment)
            .Select(line => (Line: line, Cells: dialect.Texts(line.Bytes)))
            .Where(row => row.Cells.Any(cell => TableHead.IsValue(cell) || cell == "NaN"))
            .ToList();
        if (candidates.Count == 0)
        {
            return null;
        }
        var width = candidates.CountBy(row => row.Cells.Length).MaxBy(entry => (entry.Value, entry.Key)).Key;
        if (width > TableDialect.MostCells)
        {
            RecordingLimits.CheckChannels(file, width);
        }
        var rows = candidates.FindAll(row => row.Cells.Length == width);
        // Any bytes at all hold a digit here and there.
        if (5 * rows.Count < head.Lines.Count(line => line.Bytes.AsSpan().ContainsAnyInRange((byte)0, (byte)8)))
        {
            return null;
        }
        // Notes such as "Rate,250" or "Subject: 4" can have the table's width, but not the kinds of its cells.
        var judged = rows.TakeLast(JudgedRows).ToList();
        var usual = Enumerable
            .Range(0, width)
            .Select(column => judged.CountBy(row => KindOf(row.Cells[column])).MaxBy(entry => entry.Value).Key)
            .ToList();
        var header = head
            .Lines.Take(MostNotes)
            .FirstOrDefault(line =>
                dialect.Texts(line.Bytes) is var cells
                && cells.Length == width
                && cells.All(cell => cell.Length > 0 && !TableHead.IsValue(cell))
                && HasKnownTitle(cells)
            );
        var first = rows.FindIndex(row =>
            row.Line.Number > (header?.Number ?? 0)
            && row.Cells.Zip(usual).All(pair => Fits(KindOf(pair.First), pair.Second))
        );
        return new TableBody(head, dialect, rows[Math.Max(0, first)..]);

        static bool Fits(CellKind kind, CellKind usual) =>
            kind == usual || kind == CellKind.Empty || usual is CellKind.Text or CellKind.Empty;
    }

    public static bool IsNumeric(IEnumerable<string> cells) =>
        cells.Sum(cell =>
            cell.Length == 0 ? 0
            : IsText(cell) ? -1
            : 1
        ) > 0;

    public IEnumerable<string> Column(int index) => Rows.Select(row => index < row.Length ? row[index] : "");

    /// <summary>The titles of the columns and the line after them, or null if no line gives any.</summary>
    public (ColumnTitle[] Titles, long NextLine)? FindHeader(RecordingFile file)
    {
        var used = Rows.Max(row => Array.FindLastIndex(row, cell => cell.Length > 0)) + 1;
        var lines = Preamble
            .Reverse()
            .Select(line => (line.Number, line.IsComment, Cells: TitleCells(line, used)))
            .Where(line => 2 * line.Cells.Count(TableHead.IsValue) < line.Cells.Length)
            .ToList();
        var fitting = lines.FindAll(line =>
            line.Cells.Length >= used
            && line.Cells.Count(cell => cell.Length > 0) >= Math.Min(2, Math.Max(1, used - 1))
            && (HasKnownTitle(line.Cells) || (!line.IsComment && line.Cells.Length <= Math.Max(Width, used + 1)))
        );
        if (fitting.Count == 0)
        {
            return FindShortHeader(file, lines.Select(line => (line.Number, line.Cells)), used);
        }
        var (nearest, _, cells) = fitting[0];
        if (fitting.Count > 1 && cells.All(cell => cell.Length == 0 || ColumnTitle.IsUnit(cell)))
        {
            var units = cells.Concat(Enumerable.Repeat("", fitting[1].Cells.Length));
            return ([.. fitting[1].Cells.Zip(units, (name, unit) => ColumnTitle.Parse(name).In(unit))], nearest + 1);
        }
        // A remark may stand between the header and the rows.
        var known = fitting.Find(line => !line.IsComment && HasKnownTitle(line.Cells)).Cells ?? cells;
        return ([.. known.Select(ColumnTitle.Parse)], nearest + 1);
    }

    private static bool IsText(string cell) => KindOf(cell) == CellKind.Text;

    private static CellKind KindOf(string cell) =>
        TableHead.IsClock(cell) ? CellKind.Clock
        : !CellNumber.TryParse(cell, 0, out var value) ? CellKind.Text
        : double.IsNaN(value) ? CellKind.Empty
        : cell.AsSpan().ContainsAny(':', '=') ? CellKind.NamedNumber
        : CellKind.Number;

    private static bool HasKnownTitle(string[] cells) =>
        cells
            .Select(ColumnTitle.Parse)
            .Any(title =>
                title.Words.Length <= 3
                && !title.Name.Contains(':')
                && (title.NamesTime || ChannelRoles.FromName(title.Name) != ChannelRole.None)
            );

    private (ColumnTitle[], long)? FindShortHeader(
        RecordingFile file,
        IEnumerable<(long Number, string[] Cells)> lines,
        int used
    )
    {
        var (number, cells) = lines.FirstOrDefault(line => line.Cells.Length > 1 && HasKnownTitle(line.Cells));
        if (cells is null || cells.Length >= used)
        {
            return null;
        }
        // R gives its column of row numbers no title.
        if (cells.Length == used - 1 && Rows.Count > 1 && Column(0).Take(2).SequenceEqual(["1", "2"]))
        {
            return ([.. cells.Prepend("").Select(ColumnTitle.Parse)], number + 1);
        }
        throw file.Refuse(
            $"has {cells.Length} titles in line {number} but {used} cells in line {FirstLine}; give each column a title, and use semicolons between numbers that have decimal commas"
        );
    }

    private string[] TitleCells(HeadLine line, int used)
    {
        var cells = new List<string>();
        var isMarked = line.IsComment && line.Bytes is not [(byte)'#', (byte)',' or (byte)';' or (byte)'\t', ..];
        foreach (var cell in Dialect.Texts(isMarked ? line.Bytes.AsSpan().TrimStart("#%/ "u8) : line.Bytes))
        {
            if (
                Dialect.Separator == ' '
                && cells.Count > 0
                && cell is ['(' or '[', ..]
                && cells[^1] is not ['(' or '[', ..]
            )
            {
                cells[^1] += " " + cell;
            }
            else
            {
                cells.Add(Dialect.HasStampPrefix && cells.Count == 0 ? "time" : cell);
            }
        }
        return [.. cells.Take(Math.Max(used, cells.FindLastIndex(cell => cell.Length > 0) + 1))];
    }
}
