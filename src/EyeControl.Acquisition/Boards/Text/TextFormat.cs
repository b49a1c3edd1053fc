using System.Text;
using System.Text.RegularExpressions;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards.Text;

/// <summary>What a sketch prints, as learned from its first lines.</summary>
/// <param name="Shape">The <see cref="TextLine.Shape"/> of a sound line.</param>
/// <param name="Columns">The columns that are signals, from 0.</param>
/// <param name="Channels">Their names and roles.</param>
/// <param name="Converter">What the numbers would mean behind a 5 V front end, if they look like that at all.</param>
/// <param name="SkipsUnnamedClock">The first column was left out only because it counts steadily upward.</param>
internal sealed partial record TextFormat(
    int Shape,
    int[] Columns,
    Channel[] Channels,
    Converter? Converter,
    bool SkipsUnnamedClock
)
{
    public const int LinesToRecognise = 12;
    public const int LinesToLearn = 40;

    /// <summary>How many lines have the commonest shape, if they are most of those since the first of them.</summary>
    public static int CountSoundLines(ReadOnlySpan<byte> heard) => SoundRows(Split(heard)).Count;

    /// <param name="heard">Bytes with at least one sound line.</param>
    /// <param name="keepUnnamedColumns">The user has numbered the columns, so none is left out on a guess.</param>
    public static TextFormat Learn(ReadOnlySpan<byte> heard, bool keepUnnamedColumns)
    {
        var lines = Split(heard);
        var rows = SoundRows(lines);
        var names = NamesOf(lines, rows);
        var hasClock =
            !keepUnnamedColumns && names is ["", _, ..] && CountsUpward([.. rows.Skip(1).Select(row => row.Values[0])]);
        int[] columns =
        [
            .. Enumerable
                .Range(0, names.Length)
                .Skip(hasClock ? 1 : 0)
                .Where(column => !NotASignal().IsMatch(names[column])),
        ];
        columns = columns.Length > 0 ? columns : [.. Enumerable.Range(0, names.Length)];
        var channels = columns.Select(
            (column, index) =>
                new Channel(
                    names[column] == "" ? $"ch{index + 1}" : names[column],
                    ChannelRoles.FromName(names[column])
                )
        );
        var values = rows.Skip(1)
            .SelectMany(row => columns.Select(column => row.Values[column]))
            .Where(double.IsFinite)
            .ToArray();
        var hasDecimals = lines[rows[^1].Line].Contains((byte)'.') || !values.All(double.IsInteger);
        return new TextFormat(rows[0].Shape, columns, [.. channels], GuessConverter(values, hasDecimals), hasClock);
    }

    private static List<byte[]> Split(ReadOnlySpan<byte> heard)
    {
        var whole = heard[..Math.Max(0, heard.LastIndexOfAny("\r\n"u8))];
        var lines = new List<byte[]>();
        foreach (var range in whole.SplitAny("\r\n"u8))
        {
            if (whole[range].Length is > 0 and <= TextLine.LongestBytes)
            {
                lines.Add(whole[range].ToArray());
            }
        }
        return lines;
    }

    private static List<Row> SoundRows(List<byte[]> lines)
    {
        var parser = new TextLine();
        var rows = new List<Row>();
        foreach (var (index, line) in lines.Index())
        {
            if (parser.TryParse(line))
            {
                rows.Add(new Row(index, parser.Shape, parser.Values.ToArray()));
            }
        }
        var commonest = rows.GroupBy(row => row.Shape).MaxBy(group => group.Count())?.ToList() ?? [];
        // Lines that take turns, one channel on each, must not pass for a single channel.
        return commonest.Count > 0 && 3 * commonest.Count >= 2 * (lines.Count - commonest[0].Line) ? commonest : [];
    }

    private static string[] NamesOf(List<byte[]> lines, List<Row> rows)
    {
        var parser = new TextLine();
        parser.TryParse(lines[rows[^1].Line]);
        var labels = parser.Labels(lines[rows[^1].Line]);
        if (labels[0] != "" || rows[0].Line == 0)
        {
            // In "1.2 V 3.4 V" the words are units, not labels.
            return labels[0] != "" ? labels : Array.ConvertAll(labels, _ => "");
        }
        var before = HeaderText().Match(Encoding.Latin1.GetString(lines[rows[0].Line - 1])).Value;
        var isDelimited = before.AsSpan().ContainsAny(",;\t|");
        var header = before.Split(
            isDelimited ? [',', ';', '\t', '|'] : [' '],
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        );
        // A greeting such as "EMG ready" is no header.
        var isHeader =
            header.Length == labels.Length
            && header.All(name => isDelimited ? char.IsAsciiLetter(name[0]) : IsKnownName(name));
        return isHeader ? header : Array.ConvertAll(labels, _ => "");
    }

    private static bool IsKnownName(string name) =>
        ChannelRoles.FromName(name) != ChannelRole.None || NotASignal().IsMatch(name);

    private static bool CountsUpward(double[] values)
    {
        var rise = values.Length < LinesToLearn - 1 ? 0 : values[^1] - values[0];
        var step = rise / (values.Length - 1);
        // Whole milliseconds are rounded, and repeat above 1000 Hz.
        var rounding = values.All(double.IsInteger) ? 1.5 : 0;
        return step > rounding / 6
            && values.Zip(values.Skip(1)).All(pair => pair.Second >= pair.First)
            && values
                .Index()
                .All(value => Math.Abs(value.Item - values[0] - value.Index * step) <= rounding + rise / 20);
    }

    private static Converter? GuessConverter(double[] values, bool hasDecimals) =>
        !hasDecimals && values.All(value => value is >= 0 and <= 1023) ? Converter.Uno
        : hasDecimals && values.All(value => value is >= 0 and <= 5) ? new Converter(ZeroCount: 2.5, VoltsPerCount: 1)
        : null;

    // What follows any junk from the bootloader and a comment sign.
    [GeneratedRegex(@"[A-Za-z][\t -~]*$")]
    private static partial Regex HeaderText();

    [GeneratedRegex(
        @"^(t|n|ms|us|time(stamp)?|millis|micros|seconds|counter|index|sample_?index|label|marker)(_\w+| ?[(\[].*)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NotASignal();

    private sealed record Row(int Line, int Shape, double[] Values);
}
