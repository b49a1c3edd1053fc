using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>Heart-rate variability over the normal-to-normal intervals.</summary>
/// <param name="SdnnMilliseconds">Their sample standard deviation.</param>
/// <param name="RmssdMilliseconds">The root mean square of the differences between successive ones.</param>
/// <param name="Pnn50Percent">The share of those differences that exceed 50 ms.</param>
internal sealed record Variability(double SdnnMilliseconds, double RmssdMilliseconds, double Pnn50Percent)
{
    private const int LeastIntervals = 20;
    private const int NeighbourIntervals = 5;
    private const double LargestDeviation = 0.2;
    private const double LeastNormalShare = 0.5;

    /// <param name="intervalSeconds">Each beat's time since the one before; null where that cannot be trusted.</param>
    public static Finding<Variability> Of(IReadOnlyList<double?> intervalSeconds)
    {
        var readableCount = intervalSeconds.Count(seconds => seconds is not null);
        if (readableCount < LeastIntervals)
        {
            return new CannotTell(
                Invariant($"only {readableCount} intervals are readable, and {LeastIntervals} are needed")
            );
        }
        double?[] normal =
        [
            .. intervalSeconds.Select((seconds, index) => IsNormal(intervalSeconds, index) ? 1000 * seconds : null),
        ];
        var differences = normal.Zip(normal.Skip(1), (earlier, later) => later - earlier).OfType<double>().ToArray();
        if (differences.Length < LeastNormalShare * readableCount)
        {
            return new CannotTell("the rhythm is too irregular, with early or missed beats in more than half of it");
        }
        var intervals = normal.OfType<double>().ToArray();
        return new Variability(
            intervals.StandardDeviation(),
            differences.RootMeanSquare(),
            100.0 * differences.Count(difference => Math.Abs(difference) > 50) / differences.Length
        );
    }

    /// <summary>An early beat spoils two intervals: its own, and the pause that follows.</summary>
    private static bool IsNormal(IReadOnlyList<double?> intervals, int index)
    {
        var first = Math.Max(0, index - NeighbourIntervals);
        var last = Math.Min(intervals.Count - 1, index + NeighbourIntervals);
        var usual = Enumerable
            .Range(first, last - first + 1)
            .Select(other => intervals[other])
            .OfType<double>()
            .Median();
        var followsEarlyBeat = index > 0 && intervals[index - 1] < (1 - LargestDeviation) * usual;
        return intervals[index] is { } seconds
            && Math.Abs(seconds / usual - 1) <= LargestDeviation
            && !followsEarlyBeat;
    }
}
