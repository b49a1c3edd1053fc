using EyeControl.Acquisition;
using EyeControl.Acquisition.Filters;
using EyeControl.Detection.Monitoring.Brain;
using EyeControl.Detection.Monitoring.Spectra;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Charts;

namespace EyeControl.Host.Monitoring.Reports;

internal static class EegReport
{
    private const double TraceSeconds = 10;
    private const int MostNamedChannels = 6;

    /// <param name="excerpt">The signal.</param>
    /// <param name="choice">A montage, or channels and pairs separated by commas, or null for the best channels.</param>
    /// <param name="baseline">Another signal with the same channels, against which alpha is compared.</param>
    /// <param name="isLive">The eyes are given as they are now, not as they mostly were.</param>
    public static Report Of(Excerpt excerpt, string? choice, Excerpt? baseline = null, bool isLive = false)
    {
        var chosen = ChannelsOf(excerpt, choice);
        var (channels, brain) = Analyse(excerpt, chosen);
        var unit = channels[0].Unit == "" ? "" : $"{channels[0].Unit}²";
        var spectrogram = brain.Used is [] ? null : Spectrogram.Of(brain.Used, BrainReport.WindowSeconds);
        Waveform[] traces =
        [
            .. channels.Select(channel => channel.FilteredBothWays(FilterDesign.BandPass(4, 0.5, 40, channel.RateHz))),
        ];
        var (eyes, whyUnknown) =
            isLive && brain.Stretches is [.., var latest] ? (latest.State, latest.Reason) : brain.Eyes;
        return new Report(
            channels.Length > MostNamedChannels
                ? $"mean of {channels.Length} channels"
                : string.Join(", ", channels.Select(channel => channel.Name)),
            [
                new("eyes", "Eyes", NameOf(eyes), Reason: whyUnknown),
                .. EegBand.All.Select(band => BandFigure(band, brain, unit)),
                .. baseline is null
                    ? []
                    : new[] { AlphaRatio(brain, Analyse(baseline, ChannelsOf(baseline, choice)).Brain) },
            ],
            [
                new("Spectrogram", null, BrainCharts.Spectrogram(brain, spectrogram), BrainCharts.Bands(brain)),
                new(
                    "Traces",
                    TraceSeconds,
                    new Chart("The EEG channels", 140 + 30 * Math.Min(traces.Length, 64), canvas =>
                        canvas.Stack(traces)
                    )
                ),
            ]
        )
        {
            Seconds = (channels[0].StartSeconds, channels[0].EndSeconds),
            Tables = [ChannelTable(brain), StretchTable(brain)],
            Warnings =
            [
                .. choice is null && chosen is [var only]
                    ? ChannelGuess.Warn(excerpt.Layout, only, "an EEG", Montages.IsSite(only.Name))
                    : [],
                .. brain.Used is []
                    ? []
                    : channels
                        .Except(brain.Used)
                        .Select(channel => $"'{channel.Name}' is left out: {WaveformCheck.FindFault(channel, 0)}."),
            ],
        };
    }

    private static IReadOnlyList<Derivation> ChannelsOf(Excerpt excerpt, string? choice) =>
        choice is null ? Montages.Choose(excerpt.Layout)
        : !Montages.Names.Contains(choice, StringComparer.OrdinalIgnoreCase)
            ? [.. choice.Split(',').Select(text => Derivation.Parse(excerpt.Layout, text))]
        : Montages.Pairs(excerpt.Layout, choice) is [_, ..] pairs ? pairs
        : throw new InputException(
            $"No pair of the {choice} montage was recorded; name pairs of channels yourself, such as 1-2."
        );

    private static (Waveform[] Channels, BrainReport Brain) Analyse(Excerpt excerpt, IReadOnlyList<Derivation> chosen)
    {
        var nearEyes = Montages.NearEyes(excerpt.Layout);
        var read = excerpt.Read(nearEyes is null ? chosen : [.. chosen, nearEyes]);
        Waveform[] channels = [.. read.Take(chosen.Count)];
        if (
            channels.FirstOrDefault(channel =>
                (channel.Unit, channel.RateHz) != (channels[0].Unit, channels[0].RateHz)
            ) is
            { } odd
        )
        {
            throw new InputException(
                $"'{channels[0].Name}' and '{odd.Name}' differ in unit or rate; choose channels that are alike."
            );
        }
        return (channels, BrainReport.Of(channels, nearEyes is null ? null : read[^1]));
    }

    private static string? NameOf(EyeState state) =>
        state == EyeState.Unknown ? null : state.ToString().ToLowerInvariant();

    private static Figure BandFigure(EegBand band, BrainReport brain, string unit) =>
        new(
            $"{band.Name}_power",
            char.ToUpperInvariant(band.Name[0]) + band.Name[1..],
            brain.Spectrum.IsKnown ? band.PowerIn(brain.Spectrum.Value) : null,
            unit,
            brain.Spectrum.IsKnown ? "the sample rate is too low for this band" : brain.Spectrum.Reason
        );

    private static Figure AlphaRatio(BrainReport brain, BrainReport baseline)
    {
        var figure = new Figure("alpha_ratio", "Alpha over baseline", null, "times");
        if (!brain.Spectrum.IsKnown || !baseline.Spectrum.IsKnown)
        {
            return figure with
            {
                Reason = brain.Spectrum.IsKnown
                    ? $"in the baseline, {baseline.Spectrum.Reason}"
                    : brain.Spectrum.Reason,
            };
        }
        return
            brain.Used[0].Unit == baseline.Used[0].Unit
            && brain.Used.Select(SiteOf).SequenceEqual(baseline.Used.Select(SiteOf))
            ? figure with
            {
                Value = EegBand.Alpha.PowerIn(brain.Spectrum.Value) / EegBand.Alpha.PowerIn(baseline.Spectrum.Value),
            }
            : figure with
            {
                Reason = "the baseline has other usable channels or another unit",
            };

        static string SiteOf(Waveform channel) => Derivation.SiteOf(channel.Name);
    }

    private static Table ChannelTable(BrainReport brain) =>
        new(
            "bands",
            ["channel", .. EegBand.All.Select(band => band.Name)],
            brain
                .Used.Where(_ => brain.Spectrum.IsKnown)
                .Select(
                    object?[] (channel) =>
                    {
                        var spectrum = Welch.Of(channel, BrainReport.WindowSeconds);
                        return
                        [
                            channel.Name,
                            .. EegBand.All.Select(band => spectrum is null ? null : band.PowerIn(spectrum)),
                        ];
                    }
                ),
            IsBrief: true
        );

    private static Table StretchTable(BrainReport brain) =>
        new(
            "eyes",
            ["onset", "duration", "eyes", "reason"],
            brain.Stretches.Select(stretch =>
                new object?[]
                {
                    Table.Time(stretch.OnsetSeconds),
                    EyeStretch.Seconds,
                    NameOf(stretch.State),
                    stretch.Reason == "" ? null : stretch.Reason,
                }
            )
        );
}
