using static System.FormattableString;

namespace EyeControl.Acquisition.Recordings;

/// <summary>Bounds far above real use, which keep a wrong or lying file from taking all time or memory.</summary>
internal static class RecordingLimits
{
    public const int MostChannels = 1024;
    public const double LowestRateHz = 0.0001;
    public const double HighestRateHz = 1_000_000;
    public const int LongestLineBytes = 1 << 20;
    public const int MostEvents = 2_000_000;
    public const int MostValuesInRecord = 1 << 23;
    public const long MostValuesInClip = 250_000_000;

    /// <summary>The values that gaps may add to a recording: a day of four channels at 1000 Hz, and some.</summary>
    public const long MostValuesInGaps = 400_000_000;

    /// <summary>How many values a format should put in one block.</summary>
    public const int BlockValues = 8192;

    public static bool IsRate(double rateHz) => rateHz is >= LowestRateHz and <= HighestRateHz;

    public static int BlockFrames(int channels) => Math.Max(1, BlockValues / Math.Max(1, channels));

    public static void CheckChannels(RecordingFile file, long count)
    {
        if (count > MostChannels)
        {
            throw file.Refuse($"has {count} channels and the limit is {MostChannels}; export fewer, one to a column");
        }
    }

    public static void CheckRate(RecordingFile file, double rateHz)
    {
        if (!IsRate(rateHz))
        {
            throw file.Refuse(
                Invariant(
                    $"has a rate of {rateHz:G6} Hz, outside {LowestRateHz} to {HighestRateHz} Hz; check its header or time column"
                )
            );
        }
    }

    public static void CheckEvents(string path, int count)
    {
        if (count > MostEvents)
        {
            throw new InputException($"'{path}' has more than {MostEvents} events, which is the limit; split it.");
        }
    }

    public static void CheckGaps(RecordingFile file, double lostFrames, int channels)
    {
        if (!(lostFrames * channels <= MostValuesInGaps))
        {
            throw file.Refuse($"has gaps in time worth more than {MostValuesInGaps} values; split it at the gaps");
        }
    }
}
