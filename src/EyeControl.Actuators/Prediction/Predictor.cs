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
        foreach (
            var word in passedOver.Where(word => word.Length > prefix.Length && StartsWith(word, prefix)).Distinct()
        )
        {
            special[word] = PassedOverFactor * special.GetValueOrDefault(word, listWeight * table.ShareOf(word));
        }
        var tally = new Tally(prefix.Length, wordCount);
        var (words, shares) = table.StartingWith(prefix);
        for (var index = 0; index < words.Count; index++)
        {
            if (!special.ContainsKey(words[index]))
            {
                tally.Add(words[index], listWeight * shares[index]);
            }
        }
        foreach (var (word, weight) in special)
        {
            tally.Add(word, weight);
        }
        return Normalise(tally, prefix);
    }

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

    /// <summary>Adds the unknown words, spelled at random with the language's letter frequencies.</summary>
    private Forecast Normalise(Tally tally, string prefix)
    {
        var keysPerWord = table.LettersPerWord.Values.Sum() + 1;
        var unknown = prefix.Aggregate(UnknownShare, (weight, letter) =>
            weight * table.LettersPerWord.GetValueOrDefault(letter) / keysPerWord
        );
        unknown = Math.Max(unknown, 1e-12);
        var total = tally.Total + unknown;
        foreach (var (letter, perWord) in table.LettersPerWord)
        {
            tally.Letters[letter] = tally.Letters.GetValueOrDefault(letter) + unknown * perWord / keysPerWord;
        }
        return new Forecast(
            [.. tally.Best.Select(best => (best.Word, best.Weight / total))],
            tally.Letters.ToDictionary(letter => letter.Key, letter => letter.Value / total),
            (tally.End + unknown / keysPerWord) / total
        );
    }

    /// <summary>Keeps the heaviest words, and adds the weight of every other to its next letter.</summary>
    private sealed class Tally(int prefixLength, int wordCount)
    {
        public List<(string Word, double Weight)> Best { get; } = [];

        public Dictionary<char, double> Letters { get; } = [];

        public double End { get; private set; }

        public double Total { get; private set; }

        public void Add(string word, double weight)
        {
            Total += weight;
            if (word.Length == prefixLength)
            {
                End += weight;
                return;
            }
            var rank = Best.Count;
            while (rank > 0 && Best[rank - 1].Weight < weight)
            {
                rank--;
            }
            if (rank < wordCount)
            {
                Best.Insert(rank, (word, weight));
                if (Best.Count <= wordCount)
                {
                    return;
                }
                (word, weight) = Best[^1];
                Best.RemoveAt(wordCount);
            }
            Letters[word[prefixLength]] = Letters.GetValueOrDefault(word[prefixLength]) + weight;
        }
    }
}
