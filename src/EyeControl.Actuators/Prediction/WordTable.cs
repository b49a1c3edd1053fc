namespace EyeControl.Actuators.Prediction;

/// <summary>Words in ordinal order with their shares of the whole, so that those with a prefix lie side by side.</summary>
internal sealed class WordTable
{
    private readonly string[] words;
    private readonly double[] shares;

    public WordTable(IEnumerable<(string Word, double Count)> entries)
    {
        Dictionary<string, double> counts = [];
        foreach (var (word, count) in entries)
        {
            counts[word] = counts.GetValueOrDefault(word) + count;
        }
        Total = counts.Values.Sum();
        words = [.. counts.Keys];
        shares = [.. counts.Values.Select(count => count / Total)];
        Array.Sort(words, shares, StringComparer.Ordinal);
        Dictionary<char, double> letters = [];
        for (var index = 0; index < words.Length; index++)
        {
            foreach (var letter in words[index])
            {
                letters[letter] = letters.GetValueOrDefault(letter) + shares[index];
            }
        }
        LettersPerWord = letters;
    }

    public int Count => words.Length;

    /// <summary>The sum of the counts.</summary>
    public double Total { get; }

    /// <summary>How often each letter occurs in an average word.</summary>
    public IReadOnlyDictionary<char, double> LettersPerWord { get; }

    public double ShareOf(string word) =>
        Array.BinarySearch(words, word, StringComparer.Ordinal) is >= 0 and var index ? shares[index] : 0;

    public (ArraySegment<string> Words, ArraySegment<double> Shares) StartingWith(string prefix)
    {
        var (first, end) = (FirstNotBefore(prefix), FirstNotBefore(prefix + char.MaxValue));
        return (new(words, first, end - first), new(shares, first, end - first));
    }

    private int FirstNotBefore(string text) =>
        Array.BinarySearch(words, text, StringComparer.Ordinal) is var index && index >= 0 ? index : ~index;
}
