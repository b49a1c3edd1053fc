using System.Collections.Immutable;

namespace EyeControl.Actuators.Prediction;

/// <summary>A word and the one before it, which is empty at the start of a sentence.</summary>
internal readonly record struct FinishedWord(string Previous, string Word)
{
    public IEnumerable<string> Entries => Previous.Length == 0 ? [Word] : [Word, $"{Previous} {Word}"];
}

/// <summary>Keeps the counts of the user's own words and pairs of words.</summary>
internal static class Learning
{
    public const int MostEntries = 5000;

    public static ImmutableSortedDictionary<string, int> Learn(
        this ImmutableSortedDictionary<string, int> counts,
        FinishedWord word
    )
    {
        counts = counts.Count + 2 > MostEntries ? MakeRoom(counts) : counts;
        foreach (var entry in word.Entries)
        {
            counts = counts.SetItem(entry, Math.Min(counts.GetValueOrDefault(entry), int.MaxValue - 1) + 1);
        }
        return counts;
    }

    public static ImmutableSortedDictionary<string, int> Unlearn(
        this ImmutableSortedDictionary<string, int> counts,
        FinishedWord word
    )
    {
        foreach (var entry in word.Entries)
        {
            counts = counts.GetValueOrDefault(entry) is > 1 and var count
                ? counts.SetItem(entry, count - 1)
                : counts.Remove(entry);
        }
        return counts;
    }

    /// <summary>Forgets the rarest entries, pairs before words, until a tenth of the room is free.</summary>
    private static ImmutableSortedDictionary<string, int> MakeRoom(ImmutableSortedDictionary<string, int> counts) =>
        counts.RemoveRange(
            counts
                .OrderBy(entry => entry.Value)
                .ThenByDescending(entry => entry.Key.Contains(' '))
                .Take(counts.Count - MostEntries * 9 / 10)
                .Select(entry => entry.Key)
        );
}
