using System.Text;
using EyeControl.Actuators.Prediction;

namespace EyeControl.Actuators.Keyboard;

/// <summary>A language's letters, found from its word list.</summary>
/// <param name="Common">The letters of the main page, in alphabetical order.</param>
/// <param name="Others">Its rarer letters, with accented Latin ones and any of a to z that it lacks.</param>
internal sealed record Alphabet(string Common, string Others)
{
    private const int MostCommon = 44;
    private const int MostRare = 60;
    private const double LeastPerWord = 1e-4;
    private const string Latin = "abcdefghijklmnopqrstuvwxyzàáâãäåæçèéêëìíîïñòóôõöøœßùúûüýÿ";

    public static Alphabet Of(WordTable table)
    {
        var ranked = table
            .LettersPerWord.Where(letter => letter.Key != '\'')
            .OrderByDescending(letter => letter.Value)
            .ThenBy(letter => letter.Key)
            .ToArray();
        var common = ranked
            .Take(MostCommon)
            .Where(letter => letter.Value >= LeastPerWord)
            .Select(letter => letter.Key)
            .ToArray();
        var others = ranked.Take(MostCommon + MostRare).Select(letter => letter.Key).Union(Latin).Except(common);
        return new Alphabet(InOrder(common), InOrder(others));
    }

    /// <summary>A key that puts an accented letter next to its plain one.</summary>
    public static string SortKey(string letters) => letters.Normalize(NormalizationForm.FormD);

    private static string InOrder(IEnumerable<char> letters) =>
        string.Concat(letters.OrderBy(letter => SortKey(letter.ToString()), StringComparer.Ordinal));
}
