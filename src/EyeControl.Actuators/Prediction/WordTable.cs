namespace EyeControl.Actuators.Prediction;

/// <summary>Words in ordinal order with their shares of the whole, so that those with a prefix lie side by side.</summary>
internal sealed class WordTable
{
    private readonly string[] _words;
    private readonly double[] _shares;
    private readonly double[] _sharesBefore;

    public WordTable(IEnumerable<(string Word, double Count)> entries)
    {
        Dictionary<string, double> counts = [];
        foreach (var (word, count) in entries)
        {
            counts[word] = counts.GetValueOrDefault(word) + count;
        }
        var total = counts.Values.Sum();
        _words = [.. counts.Keys];
        _shares = [.. counts.Values.Select(count => count / total)];
        Array.Sort(_words, _shares, StringComparer.Ordinal);
        _sharesBefore = new double[_words.Length + 1];
        Dictionary<char, double> letters = [];
        for (var index = 0; index < _words.Length; index++)
        {
            _sharesBefore[index + 1] = _sharesBefore[index] + _shares[index];
            foreach (var letter in _words[index])
            {
                letters[letter] = letters.GetValueOrDefault(letter) + _shares[index];
            }
        }
        LettersPerWord = letters;
    }

    public int Count => _words.Length;

    /// <summary>How often each letter occurs in an average word.</summary>
    public IReadOnlyDictionary<char, double> LettersPerWord { get; }

    public double ShareOf(string word) =>
        Array.BinarySearch(_words, word, StringComparer.Ordinal) is >= 0 and var index ? _shares[index] : 0;

    /// <summary>The commonest words that begin with a prefix and are longer, the commonest first.</summary>
    public IEnumerable<string> Commonest(string prefix, int count)
    {
        List<int> best = [];
        var least = count > 0 ? 0 : double.PositiveInfinity;
        for (int index = FirstNotBefore(prefix + '\0'), end = EndOf(prefix); index < end; index++)
        {
            if (_shares[index] > least)
            {
                var share = _shares[index];
                best.Insert(best.FindLastIndex(other => _shares[other] >= share) + 1, index);
                best.RemoveRange(Math.Min(count, best.Count), Math.Max(0, best.Count - count));
                least = best.Count == count ? _shares[best[^1]] : 0;
            }
        }
        return best.Select(index => _words[index]);
    }

    /// <summary>Each letter that follows a prefix in some word, with the share of all the words that go on so.</summary>
    public IEnumerable<(char Letter, double Share)> NextLetters(string prefix)
    {
        for (int first = FirstNotBefore(prefix + '\0'), end = EndOf(prefix); first < end; )
        {
            var letter = _words[first][prefix.Length];
            var next = EndOf(prefix + letter);
            yield return (letter, _sharesBefore[next] - _sharesBefore[first]);
            first = next;
        }
    }

    private int EndOf(string prefix) => FirstNotBefore(prefix + char.MaxValue);

    private int FirstNotBefore(string text) =>
        Array.BinarySearch(_words, text, StringComparer.Ordinal) is var index && index >= 0 ? index : ~index;
}
