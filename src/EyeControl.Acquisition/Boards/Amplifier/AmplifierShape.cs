using System.Collections.Immutable;

namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>The rate and the number of channels, which the kind byte of every sample frame carries.</summary>
internal readonly record struct AmplifierShape(int RateCode, int Channels)
{
    public static ImmutableArray<double> RatesHz { get; } = [250, 500, 1000];

    public double RateHz => RatesHz[RateCode];

    public bool IsValid => RateCode < RatesHz.Length && Channels is >= 1 and <= AmplifierProtocol.MostChannels;

    /// <summary>Whether 115200 baud can carry it.</summary>
    public bool FitsLink => RateHz < 1000 || Channels <= 3;

    public int FrameBytes => 6 + Channels + (Channels + 3) / 4;

    public static AmplifierShape FromKind(byte kind) => new(kind >> 4, kind & 0xF);
}
