using System.Runtime.CompilerServices;
using EyeControl.Acquisition.Recordings.Timing;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Streams the rows of a table as numbers, passing over the lines that are none and counting the damage.</summary>
internal sealed class TableRows(string path, TableShape shape, bool dropsRepeats) : IDisposable
{
    private readonly LineReader _lines = new(path);
    private readonly Cell[] _cells = new Cell[shape.Width];
    private readonly int[] _columns = [.. shape.Signals.Select(signal => signal.Index)];
    private readonly int _fewestCells = Math.Max(shape.Signals[^1].Index, shape.Stamp?.Index ?? 0) + 1;
    private double[] _previous = new double[shape.Signals.Count];
    private LastCell _lastCell = new(shape.LastDecimals);
    private int _cellCount;
    private bool _hasBegun;

    private enum Verdict
    {
        Row,
        Blank,
        Text,
        Garbled,
    }

    public double[] Values { get; private set; } = new double[shape.Signals.Count];

    /// <summary>The row's time or count, in the column's own unit.</summary>
    public double Stamp { get; private set; } = double.NaN;

    /// <summary>Whether the row has the stamp and the values of the one before.</summary>
    public bool IsRepeat { get; private set; }

    /// <summary>The garbled rows just before this one.</summary>
    public int GarbledBefore { get; private set; }

    public ReadOnlySpan<byte> Marker =>
        shape.MarkerColumn is { } column && column < _cellCount ? _cells[column].In(_lines.Bytes) : [];

    public TableDamage Damage { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        GarbledBefore = 0;
        var previousStamp = Stamp;
        (_previous, Values) = (Values, _previous);
        while (_lines.Next())
        {
            var verdict = _lines.Number < shape.FirstLine ? Verdict.Blank : Parse(_lines.Bytes);
            if (verdict != Verdict.Row)
            {
                Pass(verdict);
                continue;
            }
            IsRepeat = Stamp == previousStamp && Values.AsSpan().SequenceEqual(_previous);
            if (IsRepeat && dropsRepeats)
            {
                Damage.RepeatedRows++;
                continue;
            }
            return _hasBegun = true;
        }
        return false;
    }

    public void Dispose() => _lines.Dispose();

    private void Pass(Verdict verdict)
    {
        if (verdict == Verdict.Blank)
        {
            return;
        }
        if (_lines.IsUnfinished && (verdict == Verdict.Garbled || _lines.Bytes.Contains((byte)0)))
        {
            Damage.IsCutOff = true;
            return;
        }
        Damage.Note(_lines);
        GarbledBefore += verdict == Verdict.Garbled && _hasBegun ? 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Verdict Parse(ReadOnlySpan<byte> line)
    {
        if (line.IsEmpty || (line[0] < '0' && (TableDialect.IsEmpty(line) || TableDialect.IsComment(line))))
        {
            return Verdict.Blank;
        }
        _cellCount = shape.Dialect.Split(line, _cells);
        var stamp = double.NaN;
        if (
            _cellCount < _fewestCells
            || (_cellCount > _cells.Length && HasExtraCells(line))
            || !TryParseStamp(line, ref stamp)
        )
        {
            return Unusable(line);
        }
        var (values, unreadable) = (Values, 0);
        for (var index = 0; index < values.Length; index++)
        {
            unreadable += CellNumber.TryParse(
                _cells[_columns[index]].In(line),
                shape.Dialect.GroupMark,
                out values[index]
            )
                ? 0
                : 1;
        }
        if (unreadable > 0 && (shape.Stamp is null || _lines.IsUnfinished || shape.Dialect.HasStampPrefix))
        {
            return Unusable(line);
        }
        var last = _cells[_columns[^1]];
        if (_lines.IsUnfinished && last.Start + last.Length == line.Length)
        {
            if (_lastCell.IsCut(last.In(line), values[^1]))
            {
                return Verdict.Garbled;
            }
            Damage.MayBeCutOff = _lastCell.IsShorter(last.In(line)) && shape.LastDecimals is null or 0;
        }
        if (unreadable > 0)
        {
            Damage.Note(_lines);
        }
        _lastCell.Remember(last.Length, values[^1]);
        Stamp = stamp;
        return Verdict.Row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryParseStamp(ReadOnlySpan<byte> line, ref double stamp) =>
        shape.Stamp is not { } column
        || (
            column.Kind == StampKind.Clock
                ? ClockTime.TryParse(_cells[column.Index].In(line), out stamp)
                : CellNumber.TryParse(_cells[column.Index].In(line), shape.Dialect.GroupMark, out stamp)
                    && !double.IsNaN(stamp)
        );

    /// <summary>Two rows run together have too many numbers. A remark or a separator at the end does no harm.</summary>
    private bool HasExtraCells(ReadOnlySpan<byte> line) =>
        shape.Dialect.Texts(line).Skip(_cells.Length).Any(TableHead.IsValue);

    /// <summary>A message or a repeated header took no sample's place, whereas a mangled row did.</summary>
    private static Verdict Unusable(ReadOnlySpan<byte> line)
    {
        var (letters, digits) = (0, 0);
        foreach (var letter in line)
        {
            letters += char.IsAsciiLetter((char)letter) ? 1 : 0;
            digits += char.IsAsciiDigit((char)letter) ? 1 : 0;
        }
        return letters > digits ? Verdict.Text : Verdict.Garbled;
    }
}
