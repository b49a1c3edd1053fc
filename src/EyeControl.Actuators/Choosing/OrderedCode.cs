namespace EyeControl.Actuators.Choosing;

/// <summary>Splits weighted items into groups so that picking one takes the fewest steps on average.</summary>
/// <remarks>
/// A Huffman code would be a little shorter, but would shuffle the keys. This one keeps their order, so a letter is
/// found by the alphabet and not by searching.
/// </remarks>
internal static class OrderedCode
{
    /// <summary>The top level of the best tree with at most <paramref name="arity"/> branches at each node.</summary>
    public static IReadOnlyList<Range> Split(ReadOnlySpan<double> weights, int arity)
    {
        var count = weights.Length;
        if (count <= arity)
        {
            return [.. Enumerable.Range(0, count).Select(index => index..(index + 1))];
        }
        // cost[t, i, j]: weighted steps for items i to j held in at most t + 1 trees; cut[t, i, j]: where the first ends.
        var cost = new double[arity, count, count];
        var cut = new int[arity, count, count];
        for (var first = count - 2; first >= 0; first--)
        {
            var total = weights[first];
            for (var last = first + 1; last < count; last++)
            {
                total += weights[last];
                for (var trees = 1; trees < arity; trees++)
                {
                    (cost[trees, first, last], cut[trees, first, last]) = BestCut(cost, trees, first, last);
                }
                cost[0, first, last] = total + cost[arity - 1, first, last];
            }
        }
        List<Range> groups = [];
        for (int trees = arity - 1, first = 0; first < count; trees--)
        {
            var last = trees == 0 || first == count - 1 ? count - 1 : cut[trees, first, count - 1];
            groups.Add(first..(last + 1));
            first = last + 1;
        }
        return groups;
    }

    private static (double Cost, int Cut) BestCut(double[,,] cost, int trees, int first, int last)
    {
        var best = (Cost: double.PositiveInfinity, Cut: first);
        for (var end = first; end < last; end++)
        {
            var sum = cost[0, first, end] + cost[trees - 1, end + 1, last];
            best = sum < best.Cost ? (sum, end) : best;
        }
        return best;
    }
}
