namespace EyeControl.Acquisition.Boards;

/// <summary>How a board's numbers relate to the voltage at its input.</summary>
/// <param name="ZeroCount">The number that it sends when there is no signal.</param>
/// <param name="VoltsPerCount">One step.</param>
internal sealed record Converter(double ZeroCount, double VoltsPerCount)
{
    public static Converter Uno { get; } = Centred(bits: 10, rangeVolts: 5);

    public static Converter Centred(int bits, double rangeVolts) => new(1 << (bits - 1), rangeVolts / (1 << bits));
}
