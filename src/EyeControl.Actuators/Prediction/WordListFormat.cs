using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using EyeControl.Acquisition;

namespace EyeControl.Actuators.Prediction;

/// <summary>Reads one word a line, with its count before or after it; or without counts, the commonest first.</summary>
internal static partial class WordListFormat
{
    private const int LongestWord = 40;
    private const double RarestCount = 1e-9;
    private const double CommonestCount = 1e15;
    private const string Separators = " \t,;\"";

    /// <summary>Whether a character belongs to a word. An apostrophe does only after a letter.</summary>
    public static bool IsLetter(char character) =>
        char.IsLetter(character)
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool IsWord(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            if (!IsLetter(character) && character != '\'')
            {
                return false;
            }
        }
        return text.Length is > 0 and <= LongestWord && text[0] != '\'';
    }

    public static WordTable Parse(string text, string name)
    {
        List<(string Word, double Count)> entries = [];
        var lineCount = 0;
        foreach (var line in WithPlainNumbers(text).AsSpan().EnumerateLines())
        {
            if (line.Trim() is [not '#', ..] content)
            {
                lineCount++;
                if (ParseLine(content) is ({ } word, var count))
                {
                    entries.Add((word, count));
                }
            }
        }
        var countedCount = entries.Count(entry => !double.IsNaN(entry.Count));
        if (entries.Count * 2 <= lineCount || text.Contains('\0'))
        {
            throw new InputException(
                $"The word list {name} does not hold one word a line; write each word, then its count if you know it."
            );
        }
        // Where most lines have a count, one without is a heading. Otherwise Zipf's law turns rank into frequency.
        return new WordTable(
            countedCount * 2 >= entries.Count
                ? entries.Where(entry => !double.IsNaN(entry.Count))
                : entries.Select((entry, rank) => (entry.Word, 1.0 / (rank + 3)))
        );
    }

    /// <summary>Undoes a spreadsheet's thousands separators, if every number agrees with them, or its decimal commas.</summary>
    private static string WithPlainNumbers(string text)
    {
        if (PunctuatedNumber().Matches(text).All(number => GroupedThousands().IsMatch(number.Value)))
        {
            return PunctuatedNumber().Replace(text, number => string.Concat(number.Value.Where(char.IsAsciiDigit)));
        }
        var hasOtherSeparator = text.AsSpan().ContainsAny(';', '\t');
        return hasOtherSeparator ? PunctuatedNumber().Replace(text, number => number.Value.Replace(',', '.')) : text;
    }

    [GeneratedRegex(@"[0-9]+([,.' \u00A0\u202F][0-9]+)+(?<!^#.*)", RegexOptions.Multiline)]
    private static partial Regex PunctuatedNumber();

    [GeneratedRegex("^[1-9][0-9]{0,2}([^0-9][0-9]{3})+$")]
    private static partial Regex GroupedThousands();

    /// <summary>The first field that is no number, and the number after it; or failing that the number before it.</summary>
    private static (string? Word, double Count) ParseLine(ReadOnlySpan<char> line)
    {
        var (word, count) = ((string?)null, double.NaN);
        foreach (var range in line.SplitAny(Separators.AsSpan()))
        {
            var field = line[range];
            if (
                field is [>= '0' and <= '9', ..]
                && double.TryParse(field, CultureInfo.InvariantCulture, out var number)
            )
            {
                count = Math.Clamp(number, RarestCount, CommonestCount);
                if (word is not null)
                {
                    break;
                }
            }
            else if (!field.IsEmpty)
            {
                if (word is not null)
                {
                    return (null, count);
                }
                word = field.ToString().Replace('’', '\'').ToLowerInvariant();
            }
        }
        return IsWord(word) ? (word?.Normalize(NormalizationForm.FormC), count) : (null, count);
    }
}
