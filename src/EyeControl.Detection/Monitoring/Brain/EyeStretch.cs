using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Brain;

internal enum EyeState
{
    Unknown,
    Open,
    Closed,
    Blinking,
}

/// <summary>What the eyes did in five seconds, judged from blinks and from alpha's share of the power at 4 to 30 Hz.</summary>
/// <param name="OnsetSeconds">Its start.</param>
/// <param name="State">The verdict.</param>
/// <param name="Reason">Why the state is unknown; otherwise empty.</param>
internal sealed record EyeStretch(double OnsetSeconds, EyeState State, string Reason = "")
{
    public const double Seconds = 5;
    public const double LowestRateHz = 60;

    private const int BlinksWhenContinuous = 5;
    private const int BlinksThatProveOpen = 2;

    public static IReadOnlyList<EyeStretch> Judge(IReadOnlyList<Waveform> channels, Waveform nearEyes)
    {
        var first = channels[0];
        var blinks = BlinkFinder.Find(nearEyes);
        var regions = channels.Select(channel => Montages.RegionOf(channel.Name)).Distinct().ToArray();
        var region = regions is [var only] ? only : ScalpRegion.Other;

        // A channel of unknown site that shows blinks itself lies near the eyes.
        if (region == ScalpRegion.Other && ReferenceEquals(nearEyes, first) && blinks.Count >= BlinksWhenContinuous)
        {
            region = ScalpRegion.Forehead;
        }
        return
        [
            .. Enumerable
                .Range(0, (int)((first.Samples.Length + 1) / first.RateHz / Seconds))
                .Select(number => first.StartSeconds + number * Seconds)
                .Select(onset =>
                    JudgeOne(
                        onset,
                        [.. channels.Select(channel => channel.Between(onset, onset + Seconds))],
                        blinks.Count(blink => blink >= onset && blink < onset + Seconds),
                        region
                    )
                ),
        ];
    }

    private static EyeStretch JudgeOne(double onset, Waveform[] channels, int blinkCount, ScalpRegion region)
    {
        EyeStretch Unknown(string reason) => new(onset, EyeState.Unknown, reason);
        var faults = channels.Select(channel => WaveformCheck.FindFault(channel, leastSeconds: 0)).ToArray();
        if (faults.All(fault => fault is not null))
        {
            return Unknown(faults[0] ?? "");
        }
        if (blinkCount >= BlinksThatProveOpen)
        {
            return new(onset, blinkCount >= BlinksWhenContinuous ? EyeState.Blinking : EyeState.Open);
        }
        if (BrainReport.MeanSpectrum(channels.Where((_, index) => faults[index] is null)) is not { } spectrum)
        {
            return Unknown("too many samples were lost");
        }
        if (BrainReport.LooksLikeNoise(spectrum))
        {
            return Unknown(BrainReport.Noise);
        }
        var alphaShare = EegBand.Alpha.PowerIn(spectrum) / spectrum.Power(4, 30);
        var (openBelow, closedAbove) = region switch
        {
            ScalpRegion.Back => (0.5, 0.6),
            ScalpRegion.Forehead => (0.25, 0.33),
            _ => (0.35, 0.5),
        };
        return alphaShare >= closedAbove ? new(onset, EyeState.Closed)
            : alphaShare <= openBelow || blinkCount > 0 ? new(onset, EyeState.Open)
            : Unknown("the alpha rhythm is between that of open and of closed eyes");
    }
}
