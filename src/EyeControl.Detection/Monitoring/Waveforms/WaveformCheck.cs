using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Waveforms;

/// <summary>Finds the faults that make any analysis meaningless. Each answer is a clause to follow "cannot tell".</summary>
internal static class WaveformCheck
{
    public const string Flat = "the signal is flat, as when an electrode or its cable is off";
    public const string Clipped =
        "the signal is stuck at the amplifier's limits, as when an electrode is off or the gain too high";
    public const string Lost = "most of the samples were lost";

    private const int MostLevelsOfFlatLine = 3;
    private const double ShareAtBothRails = 0.1;
    private const double ShareAtOneRail = 0.4;

    public static string? FindFault(Waveform waveform, double leastSeconds) =>
        FindTooShort(waveform.DurationSeconds, leastSeconds)
        ?? FindFault(waveform.Samples)
        ?? FindOneRail(waveform.Samples);

    public static string? FindTooShort(double seconds, double leastSeconds) =>
        seconds < 0.995 * leastSeconds
            ? Invariant($"the signal is too short ({seconds:0.##} s of the {leastSeconds:0.##} s needed)")
            : null;

    /// <summary>Lost, flat but for the converter's last bit, or swinging from rail to rail.</summary>
    public static string? FindFault(ReadOnlySpan<double> samples)
    {
        var (present, atBottom, atTop) = CountExtremes(samples);
        return present * 2 < samples.Length ? Lost
            : HasFewLevels(samples) ? Flat
            : Math.Min(atBottom, atTop) > Math.Max(2, ShareAtBothRails * present) ? Clipped
            : null;
    }

    /// <summary>Apart from the other faults, since beats that rise from a clipped baseline can still be counted.</summary>
    public static string? FindOneRail(ReadOnlySpan<double> samples)
    {
        var (present, atBottom, atTop) = CountExtremes(samples);
        return Math.Max(atBottom, atTop) > ShareAtOneRail * present ? Clipped : null;
    }

    private static bool HasFewLevels(ReadOnlySpan<double> samples)
    {
        Span<double> levels = stackalloc double[MostLevelsOfFlatLine];
        var count = 0;
        foreach (var sample in samples)
        {
            if (double.IsFinite(sample) && !levels[..count].Contains(sample))
            {
                if (count == levels.Length)
                {
                    return false;
                }
                levels[count++] = sample;
            }
        }
        return true;
    }

    private static (int Present, int AtBottom, int AtTop) CountExtremes(ReadOnlySpan<double> samples)
    {
        var (bottom, top) = (double.PositiveInfinity, double.NegativeInfinity);
        var (present, atBottom, atTop) = (0, 0, 0);
        foreach (var sample in samples)
        {
            if (!double.IsFinite(sample))
            {
                continue;
            }
            present++;
            (bottom, atBottom) = sample < bottom ? (sample, 1) : (bottom, atBottom + (sample == bottom ? 1 : 0));
            (top, atTop) = sample > top ? (sample, 1) : (top, atTop + (sample == top ? 1 : 0));
        }
        return (present, atBottom, atTop);
    }
}
