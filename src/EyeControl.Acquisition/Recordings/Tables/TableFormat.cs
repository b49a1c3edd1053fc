using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>CSV, TSV and serial logs, as people and spreadsheets save them.</summary>
internal sealed partial class TableFormat : IRecordingFormat
{
    public bool Recognises(RecordingFile file) => true;

    public RecordingContent Read(RecordingFile file) => TableContent.Read(file, "table", FindShape(file));

    private static TableShape FindShape(RecordingFile file)
    {
        RefuseBinary(file);
        var head = new TableHead(file.Path);
        var body = TableBody.Find(file, head, head.GuessDialect())
            ?? throw file.Refuse("holds no rows of numbers; give a CSV, EDF, BDF, WFDB, WAV or MATLAB recording");
        if (IsOneColumnWithDecimalCommas(file, body))
        {
            body = TableBody.Find(file, head, body.Dialect with { Separator = (byte)';' }) ?? body;
        }
        var dialect = head.WithGroupMark(body.Dialect, body.Rows.SelectMany(row => row));
        var header = body.FindHeader(file);
        var titles = header?.Titles ?? TitlesInRows(body);
        RecordingLimits.CheckChannels(file, titles.Length > TableDialect.MostCells ? titles.Length : 0);
        var columns = Enumerable
            .Range(0, Math.Max(body.Width, titles.Length))
            .Select(index => new TableColumn(
                index,
                titles.ElementAtOrDefault(index) ?? new ColumnTitle("", ""),
                [.. body.Column(index)],
                dialect.GroupMark
            ))
            .ToList();
        var (stamp, signals) = Choose(file, columns);
        return new TableShape(dialect, header?.NextLine ?? body.FirstLine, columns.Count, [.. signals.Select(Describe)])
        {
            Stamp = stamp?.AsStamp(),
            MarkerColumn = columns.Find(column => column.IsMarker && !signals.Contains(column))?.Index,
            StatedRateHz = StatedRateHz(body.Preamble),
            LastDecimals = signals[^1].FixedDecimals,
        };
    }

    /// <summary>The rate in a note such as <c># sample_rate: 250</c> or <c>%Sample Rate = 250.0 Hz</c>.</summary>
    public static double? StatedRateHz(IEnumerable<HeadLine> notes) =>
        notes.Select(line => RateNote().Match(line.Text)).FirstOrDefault(match => match.Success) is { } note
            ? double.Parse(note.Groups["rate"].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                * (note.Groups["kilo"].Success ? 1000 : 1)
            : null;

    private static (TableColumn? Stamp, List<TableColumn> Signals) Choose(RecordingFile file, List<TableColumn> columns)
    {
        if (
            columns.Exists(column => column.Title.Words is ["onset"])
            && columns.Exists(column => column.Title.Words is ["duration"])
        )
        {
            throw file.Refuse("is an events file; name the recording beside it");
        }
        if (columns.Find(column => column.IsUnreadable) is { } unreadable)
        {
            throw file.Refuse(
                $"has '{RecordingFile.Excerpt(unreadable.Example)}' in column '{unreadable.Title.Name}', which is not a number; save plain numbers, with the unit in the title"
            );
        }
        var signals = columns.FindAll(column => column.IsSignal);
        var time = columns.Find(column => column.IsTime && column.Advances);
        var lacksTime = time is null && file.RateHz is null;
        if (
            signals.Count > 1
            && signals.Find(column => column.CouldBeTime && (column.IsUntitled || lacksTime)) is { } rising
        )
        {
            time ??= rising;
            signals.Remove(rising);
        }
        // A lone column without a title is the signal, even if it happens to count.
        signals = signals.Count == 0 && columns is [{ IsCounter: true }] ? columns : signals;
        RecordingLimits.CheckChannels(file, signals.Count);
        return signals.Count > 0
            ? (time ?? columns.Except(signals).FirstOrDefault(column => column.IsCounter), signals)
            : throw file.Refuse("has no column of samples, only time, counters or text; export it with its signals");
    }

    private static SignalColumn Describe(TableColumn column, int position) =>
        new(column.Index, column.Title.Name.Length > 0 ? column.Title.Name : $"ch{position + 1}", column.Title.Unit);

    /// <summary>The names that a sketch prints for the serial plotter: <c>heog:512,veog:498</c> or <c>heog: 512</c>.</summary>
    private static ColumnTitle[] TitlesInRows(TableBody body)
    {
        var row = body.Rows[body.Rows.Count / 2];
        return
        [
            .. row.Select(
                (cell, index) =>
                    ColumnTitle.Parse(
                        NameIn(cell)
                            ?? (index > 0 && row[index - 1].EndsWith(':') ? NameIn(row[index - 1] + "0") : null)
                            ?? ""
                    )
            ),
        ];

        static string? NameIn(string cell) =>
            CellNumber.NameLength(Encoding.UTF8.GetBytes(cell)) > 0 && TableHead.IsValue(cell)
                ? cell.Split(':', '=')[0].Trim('>', ' ')
                : null;
    }

    /// <summary>Whether rows such as <c>12,5</c> are one number rather than two.</summary>
    private static bool IsOneColumnWithDecimalCommas(RecordingFile file, TableBody body)
    {
        if (
            body is not { Dialect.Separator: (byte)',', Width: 2 }
            || !body.Rows.TrueForAll(row =>
                !row[0].Contains('.') && !row[0].Contains(':') && row[1].Length > 0 && row[1].All(char.IsAsciiDigit)
            )
        )
        {
            return false;
        }
        var titles = body.Preamble.LastOrDefault(line =>
            !line.IsComment && !body.Dialect.Texts(line.Bytes).Any(TableHead.IsValue)
        );
        var titleCells = titles is null ? [] : body.Dialect.Texts(titles.Bytes);
        if (titleCells.Length > 1)
        {
            return false;
        }
        // No counter or converter pads with zeros one column and not the other.
        var hasFractions = body.Rows.Exists(row =>
            row[0] == "-0" || (row[1] is ['0', _, ..] && row[0].Length != row[1].Length)
        );
        if (
            hasFractions
            || (titleCells is [var title] && Signals.ChannelRoles.FromName(title) != Signals.ChannelRole.None)
        )
        {
            return true;
        }
        if (body.Rows.TrueForAll(row => row[1].Length == 1))
        {
            file.Warn(
                $"has rows such as '{string.Join(',', body.Rows[0])}', which are read as two columns; if that is one number, save it with a decimal point"
            );
        }
        return false;
    }

    private static void RefuseBinary(RecordingFile file)
    {
        if (file.Head.StartsWith("PK\u0003\u0004"u8) || file.Head is [0x1F, 0x8B, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw file.Refuse("is a spreadsheet workbook or a compressed archive; save or unpack it as CSV");
        }
    }

    [GeneratedRegex(
        @"(sampl(e|ing)[ _]?(rate|freq(uency)?)|^\W*(rate|fs|srate)) ?([(\[]hz[)\]]|_hz)?[""\s:=,;]+(?<rate>[0-9]{1,9}([.,][0-9]{1,9})?)\s*(?<kilo>khz)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex RateNote();
}
