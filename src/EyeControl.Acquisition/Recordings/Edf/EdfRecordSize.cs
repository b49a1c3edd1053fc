namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>EDF has no field for the rate: it is the frames in a record over a length printed in eight characters.</summary>
internal readonly record struct EdfRecordSize(int Frames, decimal Seconds)
{
    /// <summary>An error in the rate of less than a millisecond an hour.</summary>
    public const double RateTolerance = 2e-7;

    /// <summary>Short, since what has not yet filled a record is lost in a crash.</summary>
    private const double LiveSeconds = 0.25;
    private const double LongestLiveSeconds = 0.4;
    private const double LongestSeconds = 10;

    /// <summary>The 61440 bytes that the specification recommends, in samples of three bytes.</summary>
    private const int MostValues = 20480;

    public static EdfRecordSize ForLive(double rateHz) =>
        Candidates(rateHz, LongestLiveSeconds * rateHz)
            .Where(size => (double)size.Seconds >= LongestLiveSeconds / 4)
            .MinBy(size => (size.Error(rateHz), Math.Abs((double)size.Seconds - LiveSeconds)));

    /// <summary>Records that keep the rate, hold the frames with none over if they can, and are near a second long.</summary>
    public static EdfRecordSize ForExport(double rateHz, long frameCount, int width)
    {
        // Every record has room for annotations, so tiny ones are worth it only in a short file.
        var mostRecords = Math.Max(100_000, 20 * frameCount / rateHz);
        return Candidates(rateHz, Math.Min(LongestSeconds * rateHz, MostValues / width))
            .MinBy(size =>
                (
                    Math.Max(size.Error(rateHz), RateTolerance / 2),
                    frameCount % size.Frames != 0 || frameCount / size.Frames > mostRecords,
                    size.Error(rateHz),
                    Math.Abs(Math.Log((double)size.Seconds))
                )
            );
    }

    private static IEnumerable<EdfRecordSize> Candidates(double rateHz, double mostFrames) =>
        Enumerable
            .Range(1, Math.Max(1, (int)mostFrames))
            .Select(frames =>
            {
                var seconds = frames / rateHz;
                var wholeDigits = seconds < 10 ? 1 : (int)Math.Log10(seconds) + 1;
                return new EdfRecordSize(frames, Math.Round((decimal)seconds, 7 - wholeDigits));
            });

    private double Error(double rateHz) => Math.Round(Math.Abs((double)Seconds * rateHz / Frames - 1), 12);
}
