namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>What has been seen of one channel's values.</summary>
internal sealed class ValueRange
{
    public const int MostDecimals = 9;

    /// <summary>Anything larger is a fault, not a measurement, and is stored as this.</summary>
    private const double Largest = 1e30;
    private double _stepsPerUnit = 1;

    public double Minimum { get; private set; } = double.PositiveInfinity;

    public double Maximum { get; private set; } = double.NegativeInfinity;

    public bool HasLost { get; private set; }

    /// <summary>How many decimals write every value exactly; null if there is no such number.</summary>
    public int? Decimals { get; private set; } = 0;

    public bool IsEmpty => Minimum > Maximum;

    public static ValueRange[] ForChannels(int count) => [.. Enumerable.Range(0, count).Select(_ => new ValueRange())];

    public static void Include(ValueRange[] ranges, ReadOnlySpan<double> frames)
    {
        for (var index = 0; index < frames.Length; index++)
        {
            ranges[index % ranges.Length].Include(frames[index]);
        }
    }

    public void Include(double value)
    {
        if (!double.IsFinite(value))
        {
            HasLost = true;
            return;
        }
        value = Math.Clamp(value, -Largest, Largest);
        (Minimum, Maximum) = (Math.Min(Minimum, value), Math.Max(Maximum, value));
        while (Decimals is not null && !IsWhole(value * _stepsPerUnit))
        {
            Decimals = Decimals < MostDecimals ? Decimals + 1 : null;
            _stepsPerUnit *= 10;
        }
    }

    private static bool IsWhole(double steps) => Math.Abs(steps - Math.Round(steps)) <= 1e-13 * Math.Abs(steps);
}
