using System.Text.RegularExpressions;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>A column's title, taken apart: <c>Time (ms)</c>, <c>time_ms</c>, <c>HEOG [uV]</c>.</summary>
internal sealed partial record ColumnTitle(string Name, string Unit)
{
    private static readonly (double Seconds, string[] Words)[] TimeUnits =
    [
        (1, ["s", "sec", "secs", "second", "seconds", "sekunden", "segundos"]),
        (1e-3, ["ms", "msec", "millis", "millisecond", "milliseconds"]),
        (1e-6, ["us", "µs", "μs", "usec", "micros", "microsecond", "microseconds"]),
        (1e-9, ["ns", "nanos", "nanoseconds"]),
        (60, ["min", "minutes"]),
    ];

    private static readonly string[] TimeWords =
    [
        "time",
        "times",
        "timestamp",
        "timestamps",
        "datetime",
        "elapsed",
        "clock",
        "millis",
        "micros",
        "seconds",
        "milliseconds",
        "zeit",
        "zeitstempel",
        "tiempo",
        "temps",
        "tempo",
        "tijd",
        "czas",
    ];

    /// <summary>The words of the name in lower case, split at marks, digits and capitals.</summary>
    public string[] Words { get; } = [.. Word().Matches(Name).Select(match => match.Value.ToLowerInvariant())];

    public bool NamesTime =>
        Has(TimeWords) || Words is ["t" or "ts"] || (Words is ["t" or "ts", _] && UnitSeconds is not null);

    /// <summary>The length of the unit of time that the title states, if it does.</summary>
    public double? UnitSeconds =>
        Words.Prepend(Unit.ToLowerInvariant()).Select(SecondsOf).FirstOrDefault(seconds => seconds is not null);

    public static ColumnTitle Parse(string text)
    {
        text = TableText.Narrow(TableText.Unescape(text));
        // The brackets of "EOG (horizontal)" hold no unit.
        if (
            WithUnit().Match(text) is { Success: true } match
            && ChannelRoles.FromName(match.Groups["unit"].Value) == ChannelRole.None
        )
        {
            return new ColumnTitle(match.Groups["name"].Value, Spell(match.Groups["unit"].Value));
        }
        return new ColumnTitle(
            text,
            text.Split('_') is [_, .., var last] && Spell(last) is "uV" or "mV" ? Spell(last) : ""
        );
    }

    /// <summary>This title with the unit that a row of units gives it.</summary>
    public ColumnTitle In(string unit) => Spell(unit) is "" or "-" ? this : this with { Unit = Spell(unit) };

    private static string Spell(string unit) =>
        unit.Trim('(', ')', '[', ']', ' ') switch
        {
            ['u' or 'U' or 'µ' or 'μ' or 'Μ', 'v' or 'V'] => "uV",
            ['m' or 'M', 'v' or 'V'] => "mV",
            var other => other,
        };

    public static bool IsUnit(string text) =>
        Spell(text).ToLowerInvariant() is var unit
        && (
            SecondsOf(unit) is not null || unit is "v" or "mv" or "uv" or "volts" or "counts" or "adc" or "a.u." or "-"
        );

    public bool Has(params string[] words) => Array.Exists(Words, words.Contains);

    private static double? SecondsOf(string word) =>
        Array.Find(TimeUnits, unit => unit.Words.Contains(word)) is { Words: not null } found ? found.Seconds : null;

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?<name>.*\S)\s*[(\[](?<unit>[\p{L}%°][\p{L}%°/^. :²]{0,15}|int\d+ counts)[)\]]$")]
    private static partial Regex WithUnit();
}
