namespace EyeControl.Acquisition.Recordings.Timing;

/// <summary>How a file's time stamps normally step, in their own unit, judged from the first of them.</summary>
/// <param name="Period">The usual time from one sample to the next.</param>
/// <param name="LongestStep">A longer step than this may be a gap.</param>
/// <param name="IsRegular">Whether each sample has its own stamp, rather than that of the burst it arrived in.</param>
internal sealed record Cadence(double Period, double LongestStep, bool IsRegular)
{
    /// <summary>Null if the stamps do not advance.</summary>
    public static Cadence? Of(IReadOnlyList<double> stamps)
    {
        var steps = new double[Math.Max(0, stamps.Count - 1)];
        for (var index = 0; index < steps.Length; index++)
        {
            steps[index] = stamps[index + 1] - stamps[index];
        }
        Array.Sort(steps);
        var rising = steps.Length - Rank(steps, 0);
        if (rising == 0 || 2 * Rank(steps, -double.Epsilon) > rising)
        {
            return null;
        }
        return Regular(steps) ?? Bursty(stamps, steps, rising);
    }

    private static Cadence? Regular(double[] steps)
    {
        var median = steps[(steps.Length - 1) / 2];
        var (brief, usual) = (Rank(steps, 0.55 * median), Rank(steps, 1.55 * median));
        // Stamps in whole milliseconds step by 1 or 2 at 900 Hz, and no sample is lost.
        var ticksOnce =
            Math.Abs(Math.IEEERemainder(Math.Log10(median), 1)) < 1e-3
            && median is > 5e-4 and < 2 and not (> 2e-3 and < 0.5);
        var isRounded = ticksOnce && Rank(steps, 2.1 * median) - usual > 2 + steps.Length / 200;
        if (median <= 0 || brief > 1 + steps.Length / 50 || usual - brief < 0.6 * steps.Length || isRounded)
        {
            return null;
        }
        var period = Sum(steps.AsSpan(brief..usual)) / (usual - brief);
        return new Cadence(period, 1.6 * period, IsRegular: true);
    }

    private static Cadence? Bursty(IReadOnlyList<double> stamps, double[] steps, int rising)
    {
        // The pause between bursts is one of the longest steps, but the very longest may be gaps.
        var longestStep = 3 * steps[^(1 + Math.Min(rising / 2, Math.Max(3, steps.Length / 200)))];
        var usual = steps.AsSpan(Rank(steps, -longestStep)..Rank(steps, longestStep));
        var cadence = new Cadence(Sum(usual) / usual.Length, longestStep, IsRegular: false);
        if (!(cadence.Period > 0))
        {
            return null;
        }
        // That leaves out stalls which were made up for, and a fitted line does not.
        var finder = new GapFinder(cadence);
        foreach (var stamp in stamps)
        {
            finder.Push(stamp);
        }
        return cadence with { Period = finder.Finish().Period };
    }

    /// <summary>How many of the sorted steps are at most this long.</summary>
    private static int Rank(double[] steps, double limit)
    {
        var (low, high) = (0, steps.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = steps[middle] <= limit ? (middle + 1, high) : (low, middle);
        }
        return low;
    }

    private static double Sum(ReadOnlySpan<double> steps)
    {
        var sum = 0.0;
        foreach (var step in steps)
        {
            sum += step;
        }
        return sum;
    }
}
