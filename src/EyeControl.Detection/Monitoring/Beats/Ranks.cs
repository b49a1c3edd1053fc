using System.Numerics;

namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>Order statistics of a few dozen values, by counting, which is much faster than sorting so few.</summary>
internal static class Ranks
{
    /// <summary>The value that would stand at <paramref name="rank"/>, from 0, if they were sorted.</summary>
    public static double ValueAt(ReadOnlySpan<double> values, int rank)
    {
        var found = double.NegativeInfinity;
        foreach (var value in values)
        {
            if (value > found && CountBelow(values, value) <= rank)
            {
                found = value;
            }
        }
        return found;
    }

    private static int CountBelow(ReadOnlySpan<double> values, double limit)
    {
        var lanes = Vector<long>.Zero;
        for (; values.Length >= Vector<double>.Count; values = values[Vector<double>.Count..])
        {
            lanes -= Vector.LessThan(new Vector<double>(values), new Vector<double>(limit));
        }
        var count = (int)Vector.Sum(lanes);
        foreach (var value in values)
        {
            count += value < limit ? 1 : 0;
        }
        return count;
    }
}
