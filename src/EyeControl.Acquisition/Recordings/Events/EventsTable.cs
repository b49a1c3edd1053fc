using System.Text;
using System.Text.Unicode;
using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Events;

/// <summary>Reads an events file as people save it. A row that makes no sense is refused: a lost label would mislead.</summary>
internal sealed class EventsTable
{
    private const int MostLinesInCell = 20;
    private readonly string _path;
    private readonly TableDialect _dialect;
    private readonly EventColumns _columns;

    private EventsTable(string path, TableDialect dialect, EventColumns columns) =>
        (_path, _dialect, _columns) = (path, dialect, columns);

    public static List<Annotation> Read(string path, List<string> warnings)
    {
        var head = new TableHead(path);
        var (dialect, columns, headerLine) = FindHeader(head);
        if (columns?.Label < 0)
        {
            throw new InputException($"'{path}' has no column of labels; add one called trial_type.");
        }
        var lines = head.Lines.FindAll(line => line.Number > headerLine && !line.IsComment);
        var rows = lines
            .Select(line => (line.Number, Cells: dialect.Texts(line.Bytes)))
            .Where(row => columns is not null || row.Cells.Any(TableHead.IsValue))
            .ToList();
        if (rows.Count == 0)
        {
            return lines.Count == 0
                ? []
                : throw new InputException(
                    $"'{path}' holds no events; give it the columns onset, duration and trial_type, or remove it."
                );
        }
        columns ??= EventColumns.FromRows(path, rows.ConvertAll(row => row.Cells));
        dialect = head.WithGroupMark(
            dialect,
            rows.SelectMany(row => row.Cells.Where((_, index) => index != columns.Label))
        );
        return new EventsTable(path, dialect, columns).ReadRows(rows[0].Number, warnings);
    }

    private static (TableDialect Dialect, EventColumns? Columns, long Line) FindHeader(TableHead head)
    {
        var guessed = head.GuessDialect();
        var dialects = TableHead.Separators.ToArray().Select(separator => new TableDialect(separator)).ToList();
        // Of several lines that would do, the header is the one that names the most, and then the last.
        var headers =
            from line in head.Lines.Take(100)
            from dialect in dialects
            let columns = EventColumns.FromTitles(dialect.Texts(line.Bytes.AsSpan().TrimStart("#% "u8)))
            where columns is not null && (dialect.Separator != ' ' || guessed.Separator == ' ')
            orderby (columns.Duration ?? columns.End) is not null descending, line.Number
            select (dialect, (EventColumns?)columns, line.Number);
        return headers.FirstOrDefault((guessed, null, 0));
    }

    private List<Annotation> ReadRows(long firstLine, List<string> warnings)
    {
        var (events, isUnicode) = (new List<Annotation>(), true);
        using var lines = new LineReader(_path);
        while (lines.Next())
        {
            if (lines.Number < firstLine || TableDialect.IsComment(lines.Bytes))
            {
                continue;
            }
            isUnicode &= Utf8.IsValid(lines.Bytes);
            var cells = ReadCells(lines);
            if (cells.All(cell => cell.Length == 0 || ColumnTitle.IsUnit(cell)))
            {
                continue;
            }
            var item = Parse(cells);
            if (lines.IsUnfinished && (item is null || IsCutShort(item.Label, events)))
            {
                warnings.Add($"'{_path}' is cut off in its last line, which is left out.");
            }
            else if (item is not null)
            {
                events.Add(item);
                RecordingLimits.CheckEvents(_path, events.Count);
            }
            else if (EventColumns.FromTitles(cells) != _columns)
            {
                throw new InputException(
                    $"'{_path}' has '{RecordingFile.Excerpt(lines.Text)}' in line {lines.Number}, which is not an onset, a duration of 0 or more and a label; mend or remove that line."
                );
            }
        }
        if (!isUnicode)
        {
            warnings.Add(
                $"'{_path}' is not UTF-8 and is read as Western European text; if its labels look wrong, save it as UTF-8."
            );
        }
        if (events.Count(item => item.Label.Length == 0) is > 0 and var unlabelled)
        {
            warnings.Add($"'{_path}' has no label for {unlabelled} of its events.");
        }
        return events;
    }

    /// <summary>The cells of this line, and of the next few while a quoted cell goes on.</summary>
    private string[] ReadCells(LineReader lines)
    {
        var (row, number) = (lines.Bytes.ToArray(), lines.Number);
        var cells = _dialect.Texts(row);
        while (row.AsSpan().Count((byte)'"') % 2 == 1 && cells.Any(cell => cell.StartsWith('"')))
        {
            if (
                lines.Number - number >= MostLinesInCell
                || !lines.Next()
                || _dialect.Texts(lines.Bytes).Count(TableHead.IsValue) > 1
            )
            {
                throw new InputException(
                    $"'{_path}' opens a quotation mark in line {number} and does not close it; mend that line."
                );
            }
            row = [.. row, (byte)' ', .. lines.Bytes];
            cells = _dialect.Texts(row);
        }
        return cells;
    }

    private static bool IsCutShort(string label, List<Annotation> earlier) =>
        !earlier.Exists(item => item.Label == label)
        && earlier.Exists(item =>
            item.Label.StartsWith(label, StringComparison.Ordinal) && !char.IsAsciiDigit(item.Label[label.Length])
        );

    private Annotation? Parse(string[] cells)
    {
        if (_columns.Label >= cells.Length || Seconds(cells, _columns.Onset) is not { } onset || double.IsNaN(onset))
        {
            return null;
        }
        var duration =
            _columns.Duration is { } column ? Seconds(cells, column)
            : _columns.End is { } end ? Seconds(cells, end) - onset
            : 0;
        // Words after the label's first are its own where spaces separate; elsewhere a surplus number means a split one.
        var isLast = _columns.Label > Math.Max(_columns.Onset.Index, (_columns.Duration ?? _columns.End)?.Index ?? 0);
        var label =
            _dialect.Separator == ' ' && isLast ? string.Join(' ', cells[_columns.Label..]) : cells[_columns.Label];
        var isSplit =
            _dialect.Separator == ','
            && cells.Length > _columns.Width
            && cells[_columns.Width..].Any(cell => cell.Length > 0);
        return duration is null or < 0 || isSplit
            ? null
            : new Annotation(
                onset,
                double.IsNaN(duration.Value) ? 0 : Math.Round(duration.Value, 9),
                TableText.Unescape(label)
            );
    }

    /// <summary>NaN for a cell that is empty or says n/a; null for other text.</summary>
    private double? Seconds(string[] cells, TimeColumn column)
    {
        var cell = Encoding.UTF8.GetBytes(cells.ElementAtOrDefault(column.Index) ?? "");
        return CellNumber.TryParse(cell, _dialect.GroupMark, out var value)
                ? Math.Round(value * (column.UnitSeconds ?? _columns.Onset.UnitSeconds ?? 1), 9)
            : ClockTime.TryParse(cell, out value) ? value
            : null;
    }
}
