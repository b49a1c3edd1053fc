using EyeControl.Acquisition.Recordings.Tables;

namespace EyeControl.Acquisition.Recordings.Events;

/// <summary>A column of times, with the length of its unit if the title states one.</summary>
internal sealed record TimeColumn(int Index, double? UnitSeconds);

/// <summary>Which columns of an events file hold what.</summary>
internal sealed record EventColumns(TimeColumn Onset, TimeColumn? Duration, TimeColumn? End, int Label, int Width)
{
    // Each in order of preference.
    private static readonly string[] OnsetWords = ["onset", "start", "begin", "time", "timestamp"];
    private static readonly string[] DurationWords = ["duration", "dur", "length"];
    private static readonly string[] EndWords = ["end", "stop", "offset"];

    private static readonly string[] LabelWords =
    [
        "trialtype",
        "label",
        "gesture",
        "type",
        "event",
        "description",
        "annotation",
        "marker",
        "name",
        "value",
    ];

    /// <summary>Null unless the cells are the titles of an events file. The label is -1 if no column is left for it.</summary>
    public static EventColumns? FromTitles(string[] cells)
    {
        var titles = cells.Select(ColumnTitle.Parse).ToList();
        if (cells.Any(TableHead.IsValue) || FindTime(titles, OnsetWords) is not { } onset)
        {
            return null;
        }
        var (duration, end) = (FindTime(titles, DurationWords), FindTime(titles, EndWords));
        var others = titles
            .Index()
            .Where(entry =>
                entry.Item.Name.Length > 0
                && entry.Index != onset.Index
                && entry.Index != duration?.Index
                && entry.Index != end?.Index
            )
            .ToList();
        var named = LabelWords.SelectMany(word =>
            others.Where(entry => entry.Item.Has(word) || string.Concat(entry.Item.Words) == word)
        );
        // A title such as "Start of session, left eye" is no header.
        var labels = named.Concat(titles[onset.Index].Words.Length <= 2 ? others : []).Select(entry => entry.Index);
        var label = labels.FirstOrDefault(-1);
        return label >= 0 || ((duration ?? end) is { } second && second.Index != onset.Index)
            ? new EventColumns(onset, duration, end, label, cells.Length)
            : null;
    }

    /// <summary>For a file with no header: onset, perhaps duration, and label.</summary>
    public static EventColumns FromRows(string path, List<string[]> rows)
    {
        var width = rows.Max(row => Array.FindLastIndex(row, cell => cell.Length > 0)) + 1;
        var columns = Enumerable
            .Range(0, width)
            .Where(column => rows.Exists(row => row.ElementAtOrDefault(column)?.Length > 0))
            .ToList();
        var times = columns.FindAll(column =>
            TableBody.IsNumeric(rows.Select(row => row.ElementAtOrDefault(column) ?? ""))
        );
        var label = columns.Except(times).FirstOrDefault(columns[^1]);
        times.Remove(label);
        if (
            times.Count is not (1 or 2)
            || (times.Count == 2 && rows.Count > 2 && SecondFollowsFirst(rows, times[0], times[1]))
        )
        {
            throw new InputException(
                $"'{path}' does not say what its columns are; give it a first line with onset, duration (or end) and trial_type."
            );
        }
        return new EventColumns(
            new TimeColumn(times[0], null),
            times.Count == 2 ? new TimeColumn(times[1], null) : null,
            null,
            label,
            width
        );
    }

    /// <summary>Then the second column is likely the end, as Audacity writes it, but could be the duration.</summary>
    private static bool SecondFollowsFirst(List<string[]> rows, int first, int second) =>
        rows.TrueForAll(row =>
            row.Length > second
            && CellNumber.TryParse(row[first], 0, out var onset)
            && CellNumber.TryParse(row[second], 0, out var other)
            && other >= onset
        );

    private static TimeColumn? FindTime(List<ColumnTitle> titles, string[] words) =>
        words.Select(word => titles.FindIndex(title => title.Has(word))).FirstOrDefault(index => index >= 0, -1)
            is >= 0
                and var found
            ? new TimeColumn(found, titles[found].UnitSeconds)
            : null;
}
