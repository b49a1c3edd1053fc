namespace EyeControl.Actuators.Prediction;

/// <summary>What may follow the letters typed of a word. All the probabilities together make 1.</summary>
/// <param name="Words">The likeliest completions, the best first.</param>
/// <param name="Letters">Each next letter on the way to any other word.</param>
/// <param name="End">That the word is finished.</param>
internal sealed record Forecast(
    IReadOnlyList<(string Word, double Probability)> Words,
    IReadOnlyDictionary<char, double> Letters,
    double End
);

/// <summary>Mixes a language's word frequencies with the user's own words and pairs of words.</summary>
internal sealed class Predictor(WordTable table, IReadOnlyDictionary<string, int> learned)
{
    /// <summary>The share of words that no list holds, such as names.</summary>
    private const double UnknownShare = 0.02;

    /// <summary>The user's words weigh up to half, and half of that once this many have been typed.</summary>
    private const double HalfTrustWords = 300;
    private const double HalfTrustPairs = 2;

    /// <summary>A word that was offered and not taken is probably wrong, but may have been overlooked.</summary>
    private const double PassedOverFactor = 0.1;

    /// <param name="previous">The word before, in lower case; empty when there is none.</param>
    /// <param name="prefix">The letters so far, in lower case.</param>
    /// <param name="passedOver">The words already offered for this one.</param>
    /// <param name="wordCount">How many completions to name.</param>
    public Forecast Predict(string previous, string prefix, IEnumerable<string> passedOver, int wordCount)
    {
        var (listWeight, special) = WeighLearned(previous, prefix);
        var passed = passedOver
            .Where(word => word.Length > prefix.Length && StartsWith(word, prefix))
            .Distinct()
            .ToArray();
        foreach (var word in passed)
        {
            special[word] = PassedOverFactor * special.GetValueOrDefault(word, listWeight * table.ShareOf(word));
        }
        var letters = table.NextLetters(prefix).ToDictionary(next => next.Letter, next => listWeight * next.Share);
        var end = special.Remove(prefix, out var learnedEnd) ? learnedEnd : listWeight * table.ShareOf(prefix);
        foreach (var (word, weight) in special)
        {
            Add(letters, word[prefix.Length], weight - listWeight * table.ShareOf(word));
        }
        (string Word, double Weight)[] best =
        [
            .. table
                .Commonest(prefix, wordCount + passed.Length)
                .Union(special.Keys)
                .Select(word => (word, Weight: special.GetValueOrDefault(word, listWeight * table.ShareOf(word))))
                .OrderByDescending(candidate => candidate.Weight)
                .Take(wordCount),
        ];
        var unknownPerKey = UnknownPerKey(prefix);
        end += unknownPerKey;
        foreach (var (letter, perWord) in table.LettersPerWord)
        {
            Add(letters, letter, unknownPerKey * perWord);
        }
        var total = letters.Values.Sum() + end;
        foreach (var (word, weight) in best)
        {
            Add(letters, word[prefix.Length], -weight);
        }
        return new Forecast(
            [.. best.Select(candidate => (candidate.Word, candidate.Weight / total))],
            letters.ToDictionary(letter => letter.Key, letter => Math.Max(0, letter.Value) / total),
            end / total
        );
    }

    private static void Add(Dictionary<char, double> letters, char letter, double weight) =>
        letters[letter] = letters.GetValueOrDefault(letter) + weight;

    private static bool StartsWith(string text, string prefix) => text.StartsWith(prefix, StringComparison.Ordinal);

    /// <summary>The weight left to the list, and the whole weight of each learned word that has the prefix.</summary>
    private (double ListWeight, Dictionary<string, double> Words) WeighLearned(string previous, string prefix)
    {
        var (wordTotal, pairTotal) = (0.0, 0.0);
        var pairStart = previous + " ";
        List<(string Word, int Count, bool IsPair)> matches = [];
        foreach (var (entry, count) in learned)
        {
            var isPair = StartsWith(entry, pairStart);
            var word = isPair ? entry[pairStart.Length..] : entry;
            if (WordListFormat.IsWord(word))
            {
                (isPair ? ref pairTotal : ref wordTotal) += count;
                if (StartsWith(word, prefix))
                {
                    matches.Add((word, count, isPair));
                }
            }
        }
        var perPair = 0.5 / (pairTotal + HalfTrustPairs);
        var perWord = (1 - perPair * pairTotal) * 0.5 / (wordTotal + HalfTrustWords);
        var listWeight = 1 - perPair * pairTotal - perWord * wordTotal;
        Dictionary<string, double> weights = [];
        foreach (var (word, count, isPair) in matches)
        {
            weights[word] =
                weights.GetValueOrDefault(word, listWeight * table.ShareOf(word))
                + count * (isPair ? perPair : perWord);
        }
        return (listWeight, weights);
    }

    /// <summary>The weight of ending here in an unknown word, spelled at random with the language's letter frequencies.</summary>
    private double UnknownPerKey(string prefix)
    {
        var keysPerWord = table.LettersPerWord.Values.Sum() + 1;
        var weight = prefix.Aggregate(UnknownShare, (product, letter) =>
            product * table.LettersPerWord.GetValueOrDefault(letter) / keysPerWord
        );
        return Math.Max(weight, 1e-12) / keysPerWord;
    }
}
