using System.Text;
using EyeControl.Acquisition.Recordings.Timing;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>What one column is, judged by its title and its first cells.</summary>
internal sealed class TableColumn
{
    /// <summary>With fewer rows than this, a signal may well rise all the way.</summary>
    private const int FewestTellingRows = 4;

    private static readonly string[] CounterWords =
    [
        "counter",
        "count",
        "cnt",
        "index",
        "idx",
        "sample",
        "samples",
        "n",
        "nr",
        "no",
        "number",
        "i",
        "seq",
        "sequence",
        "packet",
        "frame",
        "row",
        "id",
        "unnamed",
    ];

    private static readonly string[] MarkerWords =
    [
        "marker",
        "markers",
        "event",
        "events",
        "trigger",
        "annotation",
        "annotations",
        "stim",
        "cue",
    ];
    private static readonly string[] LabelWords =
    [
        "label",
        "labels",
        "class",
        "gesture",
        "target",
        "direction",
        "trial",
    ];
    private static readonly string[] NoteWords =
    [
        "note",
        "notes",
        "comment",
        "comments",
        "tag",
        "subject",
        "participant",
        "session",
        "date",
    ];
    private static readonly string[] ChannelWords =
    [
        "ch",
        "chan",
        "channel",
        "a",
        "adc",
        "eog",
        "exg",
        "value",
        "signal",
        "voltage",
    ];

    private readonly double[] _steps;
    private readonly bool _isNumeric;
    private readonly bool _isClock;
    private readonly bool _isWhole;

    public TableColumn(int index, ColumnTitle title, string[] cells, byte groupMark)
    {
        (Index, Title) = (index, title);
        var filled = Array.FindAll(cells, cell => cell.Length > 0);
        _isClock = 2 * filled.Count(TableHead.IsClock) > filled.Length;
        _isNumeric = !_isClock && (filled.Length == 0 ? HasRole : TableBody.IsNumeric(filled));
        var values = Array.FindAll(Array.ConvertAll(filled, cell => Parse(cell, groupMark)), double.IsFinite);
        _steps = [.. values.Skip(1).Zip(values, (value, previous) => value - previous)];
        _isWhole = Array.TrueForAll(values, double.IsInteger);
        var decimals = filled
            .SkipLast(1)
            .Select(cell => LastCell.Decimals(Encoding.UTF8.GetBytes(cell)))
            .Distinct()
            .ToList();
        FixedDecimals = decimals.Count == 1 && filled.Length > FewestTellingRows ? decimals[0] : null;
        Example = filled.FirstOrDefault() ?? "";
    }

    public int Index { get; }

    public ColumnTitle Title { get; }

    public string Example { get; }

    public int? FixedDecimals { get; }

    public bool HasRole => ChannelRoles.FromName(Title.Name) != ChannelRole.None;

    /// <summary>A role wins over other words, as in <c>eog_vertical_sample</c>, but not over time: <c>ECG time</c>.</summary>
    public bool IsTime =>
        _isClock
        || (_isNumeric && (Title.NamesTime || (Title.Words.Length == 1 && Title.UnitSeconds is not null && Rises)));

    public bool IsCounter =>
        _isNumeric
        && _isWhole
        && !HasRole
        && !IsTime
        && (
            Title.Has(CounterWords)
                ? Counts(anyStep: true)
                : IsUntitled && _steps.Length >= FewestTellingRows && Counts(anyStep: false)
        );

    /// <summary>Whether it behaves like time, although no title says so. Time mostly comes first, so elsewhere it takes more rows.</summary>
    public bool CouldBeTime =>
        _isNumeric
        && !HasRole
        && !IsCounter
        && !Title.Has(ChannelWords)
        && _steps.Length >= FewestTellingRows * (Index == 0 ? 1 : 10)
        && Rises;

    public bool IsUntitled => Title.Words.Length == 0;

    public bool IsMarker => Title.Has(MarkerWords) ? !IsTime && !IsSignal : Title.Has(LabelWords) && !_isNumeric;

    public bool IsSignal => _isNumeric && !IsTime && !IsCounter && !NamesNoSignal(Title);

    /// <summary>Whether its title promises a signal, but its cells are text.</summary>
    public bool IsUnreadable => !_isNumeric && !_isClock && Example.Any(char.IsAsciiDigit) && HasRole && !IsMarker;

    public bool Advances => _steps.Length == 0 || _steps.Any(step => step != 0);

    /// <summary>A few stamps may be garbled, but a signal falls about as often as it rises.</summary>
    private bool Rises =>
        _steps.Count(step => step < 0) <= _steps.Length / 100
        && (
            _steps.Count(step => step > 0) >= 0.9 * _steps.Length
            || (_steps.Length >= 200 && _steps.Count(step => step > 0) >= 0.1 * _steps.Length)
        );

    /// <summary>Whether the title is that of markers, labels or notes. Whatever has a unit was measured.</summary>
    public static bool NamesNoSignal(ColumnTitle title) =>
        title.Unit.Length == 0
        && (
            title.Has([.. MarkerWords, "label", "counter"])
            || (ChannelRoles.FromName(title.Name) == ChannelRole.None && title.Has([.. LabelWords, .. NoteWords]))
        );

    public StampColumn AsStamp() =>
        _isClock ? new StampColumn(Index, StampKind.Clock, 1)
        : IsCounter ? new StampColumn(Index, StampKind.Counter)
        : new StampColumn(Index, StampKind.Number, Title.UnitSeconds);

    private static double Parse(string cell, byte groupMark) =>
        CellNumber.TryParse(cell, groupMark, out var value)
        || ClockTime.TryParse(Encoding.UTF8.GetBytes(cell), out value)
            ? value
            : double.NaN;

    private bool Counts(bool anyStep)
    {
        var usual = anyStep && _steps.Length > 0 ? _steps.Order().ElementAt(_steps.Length / 2) : 1;
        return usual > 0 && _steps.Count(step => step == usual) >= 0.8 * _steps.Length;
    }
}
