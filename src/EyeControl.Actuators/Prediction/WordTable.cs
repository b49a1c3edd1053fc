namespace EyeControl.Actuators.Prediction;

/// <summary>Words in ordinal order with their shares of the whole, so that those with a prefix lie side by side.</summary>
internal sealed class WordTable
{
    private readonly string[] words;
    private readonly double[] shares;
    private readonly double[] sharesBefore;

    public WordTable(IEnumerable<(string Word, double Count)> entries)
    {
        Dictionary<string, double> counts = [];
        foreach (var (word, count) in entries)
        {
            counts[word] = counts.GetValueOrDefault(word) + count;
        }
        var total = counts.Values.Sum();
        words = [.. counts.Keys];
        shares = [.. counts.Values.Select(count => count / total)];
        Array.Sort(words, shares, StringComparer.Ordinal);
        sharesBefore = new double[words.Length + 1];
        Dictionary<char, double> letters = [];
        for (var index = 0; index < words.Length; index++)
        {
            sharesBefore[index + 1] = sharesBefore[index] + shares[index];
            foreach (var letter in words[index])
            {
                letters[letter] = letters.GetValueOrDefault(letter) + shares[index];
            }
        }
        LettersPerWord = letters;
    }

    public int Count => words.Length;

    /// <summary>How often each letter occurs in an average word.</summary>
    public IReadOnlyDictionary<char, double> LettersPerWord { get; }

    public double ShareOf(string word) =>
        Array.BinarySearch(words, word, StringComparer.Ordinal) is >= 0 and var index ? shares[index] : 0;

    /// <summary>The commonest words that begin with a prefix and are longer, the commonest first.</summary>
    public IEnumerable<string> Commonest(string prefix, int count)
    {
        List<int> best = [];
        var least = count > 0 ? 0 : double.PositiveInfinity;
        for (int index = FirstNotBefore(prefix + '\0'), end = EndOf(prefix); index < end; index++)
        {
            if (shares[index] > least)
            {
                var share = shares[index];
                best.Insert(best.FindLastIndex(other => shares[other] >= share) + 1, index);
                best.RemoveRange(Math.Min(count, best.Count), Math.Max(0, best.Count - count));
                least = best.Count == count ? shares[best[^1]] : 0;
            }
        }
        return best.Select(index => words[index]);
    }

    /// <summary>Each letter that follows a prefix in some word, with the share of all the words that go on so.</summary>
    public IEnumerable<(char Letter, double Share)> NextLetters(string prefix)
    {
        for (int first = FirstNotBefore(prefix + '\0'), end = EndOf(prefix); first < end; )
        {
            var letter = words[first][prefix.Length];
            var next = EndOf(prefix + letter);
            yield return (letter, sharesBefore[next] - sharesBefore[first]);
            first = next;
        }
    }

    private int EndOf(string prefix) => FirstNotBefore(prefix + char.MaxValue);

    private int FirstNotBefore(string text) =>
        Array.BinarySearch(words, text, StringComparer.Ordinal) is var index && index >= 0 ? index : ~index;
}
