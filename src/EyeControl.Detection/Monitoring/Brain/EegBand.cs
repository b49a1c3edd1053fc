using EyeControl.Detection.Monitoring.Spectra;

namespace EyeControl.Detection.Monitoring.Brain;

/// <summary>A band of the EEG. Alpha includes both its edges, and the others share out the rest with no overlap.</summary>
internal sealed record EegBand(string Name, double LowHz, double HighHz)
{
    private const double HairHz = 0.001;

    public static EegBand Alpha { get; } = new("alpha", 8, 13);

    /// <summary>Gamma stops short of the mains.</summary>
    public static IReadOnlyList<EegBand> All { get; } =
    [new("delta", 0.5, 4), new("theta", 4, 8), Alpha, new("beta", 13, 30), new("gamma", 30, 45)];

    /// <summary>In the signal's unit squared; null when the sample rate does not reach the band's top.</summary>
    public double? PowerIn(PowerSpectrum spectrum) =>
        HighHz > spectrum.HighestHz
            ? null
            : spectrum.Power(
                LowHz > Alpha.LowHz ? LowHz + HairHz : LowHz,
                HighHz < Alpha.HighHz ? HighHz - HairHz : HighHz
            );
}
