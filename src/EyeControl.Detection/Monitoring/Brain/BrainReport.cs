using EyeControl.Detection.Monitoring.Spectra;
using EyeControl.Detection.Monitoring.Waveforms;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Brain;

/// <summary>The mean spectrum of some EEG channels, and what the eyes did.</summary>
/// <param name="Spectrum">Welch's, with 2 s windows, averaged over the sound channels.</param>
/// <param name="Used">The sound channels.</param>
/// <param name="Stretches">The eyes, five seconds at a time.</param>
internal sealed record BrainReport(
    Finding<PowerSpectrum> Spectrum,
    IReadOnlyList<Waveform> Used,
    IReadOnlyList<EyeStretch> Stretches
)
{
    public const double WindowSeconds = 2;
    public const string Noise =
        "the spectrum is as level as that of noise or muscle, where an EEG's falls with frequency";

    private const double LeastSeconds = 4;
    private const double LevelSpectrumRatio = 0.65;

    /// <summary>The commonest state, unless most stretches could not be told.</summary>
    public (EyeState State, string Reason) Eyes
    {
        get
        {
            var told = Stretches.Where(stretch => stretch.State != EyeState.Unknown).ToArray();
            if (told.Length > 0 && 2 * told.Length >= Stretches.Count)
            {
                return (told.CountBy(stretch => stretch.State).MaxBy(entry => entry.Value).Key, "");
            }
            var reasons = Stretches.Except(told).CountBy(stretch => stretch.Reason).ToArray();
            return (
                EyeState.Unknown,
                !Spectrum.IsKnown ? Spectrum.Reason
                : reasons.Length > 0 ? reasons.MaxBy(entry => entry.Value).Key
                : Invariant($"the signal is too short, where {EyeStretch.Seconds} s are needed")
            );
        }
    }

    /// <param name="channels">Channels of one rate and unit.</param>
    /// <param name="nearEyes">Where blinks are counted; by default the first sound channel.</param>
    public static BrainReport Of(IReadOnlyList<Waveform> channels, Waveform? nearEyes = null)
    {
        var faults = channels.Select(channel => WaveformCheck.FindFault(channel, LeastSeconds)).ToArray();
        Waveform[] used = [.. channels.Where((_, index) => faults[index] is null)];
        if (used is [])
        {
            return new(new CannotTell(faults[0] ?? ""), [], []);
        }
        if (used[0].RateHz < EyeStretch.LowestRateHz)
        {
            return new(
                new CannotTell(Invariant($"{used[0].RateHz:G4} samples a second are too few for an EEG")),
                [],
                []
            );
        }
        var isNearEyesSound =
            nearEyes is { RateHz: >= EyeStretch.LowestRateHz }
            && WaveformCheck.FindFault(nearEyes, LeastSeconds) is null;
        var stretches = EyeStretch.Judge(used, (isNearEyesSound ? nearEyes : null) ?? used[0]);
        return MeanSpectrum(used) switch
        {
            null => new(new CannotTell("no two seconds are free of lost samples"), used, stretches),
            var spectrum when LooksLikeNoise(spectrum) => new(new CannotTell(Noise), used, stretches),
            var spectrum => new(spectrum, used, stretches),
        };
    }

    public static PowerSpectrum? MeanSpectrum(IEnumerable<Waveform> channels) =>
        PowerSpectrum.Mean(channels.Select(channel => Welch.Of(channel, WindowSeconds)).OfType<PowerSpectrum>());

    /// <summary>The median at 25 to 45 Hz, which one rhythm there cannot raise, against the mean below.</summary>
    public static bool LooksLikeNoise(PowerSpectrum spectrum)
    {
        var slow = spectrum.Bins(1, 25).Average(bin => spectrum.Density[bin]);
        var fast = spectrum.Bins(25, 45).Select(bin => spectrum.Density[bin]).Order().ToArray();
        return fast[fast.Length / 2] > LevelSpectrumRatio * slow;
    }
}
