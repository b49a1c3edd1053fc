namespace EyeControl.Detection.Quality;

/// <summary>What is wrong with a channel. Hum and a weakening signal are warnings; the others block commands.</summary>
internal enum SignalFault
{
    None,
    Hum,
    Weakening,
    LostSamples,
    Popping,
    Loose,
    Railed,
    Flat,
}

/// <param name="ChannelIndex">The channel's position in the source's layout.</param>
/// <param name="Fault">What is wrong with it.</param>
/// <param name="Reason">The fault and its remedy in plain words; empty when there is none.</param>
internal sealed record ChannelQuality(int ChannelIndex, SignalFault Fault, string Reason)
{
    public bool IsUsable => Fault < SignalFault.LostSamples;
}

/// <summary>The state of the channels that control rests on.</summary>
/// <param name="Channels">One entry for each of those channels.</param>
/// <param name="NeedsRecalibration">The signal has moved too far from the calibration to be followed.</param>
internal sealed record SignalStatus(IReadOnlyList<ChannelQuality> Channels, bool NeedsRecalibration = false)
{
    public static SignalStatus Good { get; } = new([]);

    public bool IsUsable => Channels.All(channel => channel.IsUsable);

    /// <summary>The worst fault in plain words; empty when there is none.</summary>
    public string Reason =>
        NeedsRecalibration && IsUsable
            ? "The signal has changed too much since the calibration; check the electrodes, and calibrate again."
            : Channels.MaxBy(channel => channel.Fault)?.Reason ?? "";
}
