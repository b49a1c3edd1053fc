namespace EyeControl.Detection.Conditioning;

/// <summary>One channel during one tick, in the channel's own unit. Every value is finite.</summary>
/// <param name="Level">The band of eye movements, measured from the first sample.</param>
/// <param name="Wideband">The same before the low-pass, which still shows how sharp an edge is.</param>
/// <param name="MusclePower">The mean square above that band, without hum.</param>
/// <param name="HumPower">The mean square of what the mains notches took out.</param>
/// <param name="Raw">The last sample as it came, unless it was corrupt.</param>
/// <param name="IsStill">No sample differed from the one before.</param>
/// <param name="IsLost">A sample was missing.</param>
internal readonly record struct ChannelTick(
    double Level,
    double Wideband,
    double MusclePower,
    double HumPower,
    double Raw,
    bool IsStill,
    bool IsLost
);
