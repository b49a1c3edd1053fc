using System.Globalization;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>The straight line between a signal's stored integers and its physical values.</summary>
/// <param name="PhysicalMinimum">The value of <paramref name="DigitalMinimum"/>, as the header prints it.</param>
/// <param name="PhysicalMaximum">The value of <paramref name="DigitalMaximum"/>, as the header prints it.</param>
/// <param name="DigitalMinimum">The lowest integer.</param>
/// <param name="DigitalMaximum">The highest integer.</param>
/// <param name="MarksLost">Whether the lowest integer stands for a lost sample.</param>
internal sealed record EdfScale(
    double PhysicalMinimum,
    double PhysicalMaximum,
    int DigitalMinimum,
    int DigitalMaximum,
    bool MarksLost = false
)
{
    private const int FieldLength = 8;

    public double Step { get; } = (PhysicalMaximum - PhysicalMinimum) / ((double)DigitalMaximum - DigitalMinimum);

    /// <summary>Set when the values are decimals, such as ADC counts, that this scale holds without error.</summary>
    public int? ExactDecimals { get; init; }

    /// <summary>The finest scale for these values. One that is to grow leaves room for values still to come.</summary>
    public static EdfScale Fit(ValueRange range, int bits, bool toGrow)
    {
        var (low, high) = range.IsEmpty ? (0, 0) : (range.Minimum, range.Maximum);
        var (lowest, steps) = (-1 << (bits - 1), (1 << bits) - 1);
        var marksLost = toGrow || range.HasLost;
        if (range.Decimals is { } decimals)
        {
            var spare = toGrow ? Math.Max(0, steps * Math.Pow(10, -decimals) - (high - low)) : 0;
            // The eight characters may be too few for all the room; counts that use every integer leave none for a mark.
            (double Margin, bool MarksLost)[] attempts =
            [
                (0.45 * spare, marksLost),
                (0.1 * spare, marksLost),
                (0, marksLost),
                (0, range.HasLost),
            ];
            foreach (var (margin, marks) in attempts)
            {
                if (Exact(low - margin, high + margin, decimals, bits, marks) is { } exact)
                {
                    return exact;
                }
            }
        }
        var room =
            Math.Max(high - low, Math.Abs(high) * 1e-9)
            * (
                toGrow ? 0.5
                : marksLost ? 2.0 / steps
                : 0
            );
        var (minimum, maximum) = Printable(
            low - room,
            high + room,
            (int)Math.Floor(Math.Log10(Math.Max(high - low, 1e-30))) - 8
        );
        return new EdfScale(minimum, maximum, lowest, lowest + steps, marksLost);
    }

    /// <summary>The number in plain digits where eight characters allow it, else with an exponent.</summary>
    public static string Print(double value)
    {
        var plain = (value + 0).ToString("0.#######", CultureInfo.InvariantCulture);
        if (plain.Length <= FieldLength && double.Parse(plain, CultureInfo.InvariantCulture) == value)
        {
            return plain;
        }
        var parts = value.ToString("0.##############E0", CultureInfo.InvariantCulture).Split('E');
        var fraction = parts[0].Split('.').ElementAtOrDefault(1) ?? "";
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture) - fraction.Length;
        return string.Create(CultureInfo.InvariantCulture, $"{parts[0].Split('.')[0]}{fraction}E{exponent}");
    }

    /// <summary>Whether the values are all inside, and still exact if they were.</summary>
    public bool Holds(ValueRange range) =>
        (MarksLost || !range.HasLost)
        && (
            range.IsEmpty
            || (Round(range.Minimum) >= DigitalMinimum + (MarksLost ? 1 : 0) && Round(range.Maximum) <= DigitalMaximum)
        )
        && (ExactDecimals is null || range.Decimals <= ExactDecimals);

    public int Encode(double value) =>
        double.IsFinite(value)
            ? (int)Math.Clamp(Round(value), DigitalMinimum + (MarksLost ? 1 : 0), DigitalMaximum)
            : DigitalMinimum;

    public double Decode(int digital)
    {
        if (MarksLost && digital == DigitalMinimum)
        {
            return double.NaN;
        }
        var value = PhysicalMinimum + ((double)digital - DigitalMinimum) * Step;
        return ExactDecimals is { } decimals ? Math.Round(value, decimals) + 0 : value;
    }

    /// <summary>This scale as read from a header, knowing whether it counts in whole decimal steps.</summary>
    public EdfScale WithExactness()
    {
        var decimals = (int)Math.Round(-Math.Log10(Math.Abs(Step)));
        var isExact =
            decimals is >= 0 and <= ValueRange.MostDecimals
            && Math.Abs(Step * Math.Pow(10, decimals) - 1) < 1e-9
            && Math.Round(PhysicalMinimum, decimals) == PhysicalMinimum;
        return isExact ? this with { ExactDecimals = decimals } : this;
    }

    private double Round(double value) => DigitalMinimum + Math.Round((value - PhysicalMinimum) / Step);

    private static EdfScale? Exact(double low, double high, int decimals, int bits, bool marksLost)
    {
        var step = Math.Pow(10, -decimals);
        var (minimum, maximum) = Printable(marksLost ? low - step : low, high, -decimals);
        var steps = Math.Round((maximum - minimum) / step);
        if (steps >= 1 << bits)
        {
            return null;
        }
        var lowest = -(int)Math.Ceiling(steps / 2);
        return new EdfScale(minimum, maximum, lowest, lowest + (int)steps, marksLost) { ExactDecimals = decimals };
    }

    /// <summary>Rounds outwards, to the finest power of ten at which both ends fit their header fields.</summary>
    private static (double Minimum, double Maximum) Printable(double low, double high, int finestExponent)
    {
        const double Slack = 1e-6;
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        for (
            var exponent = Math.Max(finestExponent, (int)Math.Log10(Math.Max(size, 1e-30)) - FieldLength);
            ;
            exponent++
        )
        {
            var unit = Math.Pow(10, exponent);
            var below = Math.Floor(low / unit + Slack);
            var (minimum, maximum) = (
                Scaled(below, exponent),
                Scaled(Math.Max(below + 1, Math.Ceiling(high / unit - Slack)), exponent)
            );
            if (Print(minimum).Length <= FieldLength && Print(maximum).Length <= FieldLength)
            {
                return (minimum, maximum);
            }
        }
    }

    private static double Scaled(double digits, int exponent) =>
        double.Parse(
            string.Create(CultureInfo.InvariantCulture, $"{digits:F0}E{exponent}"),
            CultureInfo.InvariantCulture
        );
}
