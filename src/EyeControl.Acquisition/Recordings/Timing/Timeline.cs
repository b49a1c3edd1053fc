namespace EyeControl.Acquisition.Recordings.Timing;

/// <summary>The steady clock that best explains a file's stamps, in their own unit.</summary>
/// <param name="Period">The time from one sample to the next.</param>
/// <param name="Scatter">How far the stamps typically lie from that clock.</param>
/// <param name="RowCount">The number of stamps.</param>
/// <param name="Gaps">The time that is missing before certain rows.</param>
/// <param name="Restarts">How often the stamps went back for good.</param>
internal sealed record Timeline(
    double Period,
    double Scatter,
    long RowCount,
    IReadOnlyList<(long Row, double Length)> Gaps,
    int Restarts
)
{
    private const double LargestRounding = 0.002;

    public double LostFrames => Gaps.Sum(gap => gap.Length) / Period;

    /// <summary>
    /// The simplest rate that the stamps cannot tell from the fitted one, such as 243.6 Hz or one sample in 12 ms. So a
    /// file gives the same rate when it is cut short, and rounding moves no sample by more than the stamps' own error.
    /// </summary>
    public double RateHz(double unitSeconds)
    {
        var periodSeconds = Period * unitSeconds;
        var stampError = 3.5 * Math.Max(Scatter / Period, 1e-4);
        var tolerance = Math.Min(LargestRounding, stampError * Math.Sqrt(1 + Gaps.Count + Restarts) / RowCount);
        for (var digits = 1; digits <= 10; digits++)
        {
            double[] candidates =
            [
                Rounding.ToDigits(1 / periodSeconds, digits),
                digits > 2 ? 1 / Rounding.ToDigits(periodSeconds, digits - 2) : 0,
            ];
            if (
                Array.Find(candidates, rateHz => Math.Abs(rateHz * periodSeconds - 1) <= tolerance)
                is > 0
                    and var simplest
            )
            {
                return simplest;
            }
        }
        return 1 / periodSeconds;
    }

    /// <summary>The gaps in whole frames, rounded so that the errors do not add up.</summary>
    public List<(long Row, long Frames)> GapFrames()
    {
        var (frames, owed) = (new List<(long, long)>(), 0.0);
        foreach (var (row, length) in Gaps)
        {
            owed += length / Period;
            var whole = (long)Math.Round(owed);
            owed -= whole;
            if (whole > 0)
            {
                frames.Add((row, whole));
            }
        }
        return frames;
    }
}
