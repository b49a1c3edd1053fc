using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Charts;

namespace EyeControl.Host.Monitoring.Reports;

internal static class EcgReport
{
    private const double BaselineHz = 0.3;
    private const double HighestShownHz = 100;
    private const double FreshRateSeconds = 5;

    /// <summary>The beats and the figures alone, in constant memory.</summary>
    public static Report Brief(Excerpt excerpt, string? channel)
    {
        var lead = LeadOf(excerpt.Layout, channel);
        var heart = HeartReport.Of(excerpt.Stream(lead), excerpt.Layout.RateHz, excerpt.StartSeconds);
        return Describe(excerpt, lead, heart, isChosen: channel is not null);
    }

    /// <param name="excerpt">The signal.</param>
    /// <param name="channel">The lead to count beats in, or null for the best.</param>
    /// <param name="alarm">For a live signal: the range to draw. The rate is then the present one, not the mean.</param>
    public static Report Full(Excerpt excerpt, string? channel, HeartAlarmSettings? alarm = null)
    {
        var chosen = LeadOf(excerpt.Layout, channel);
        var waveforms = excerpt.Read([chosen, .. EcgLeads.Derive(excerpt.Layout)]);
        var (lead, twelve) = (waveforms[0], waveforms.Skip(1).ToArray());
        var heart = HeartReport.Of(lead);
        var report = Describe(excerpt, chosen, heart, isChosen: channel is not null);
        List<Sheet> sheets =
        [
            new(
                "Rhythm",
                TwelveLeadChart.Seconds,
                HeartCharts.Strip(ForShow(lead), heart),
                HeartCharts.Rate(lead, heart, alarm)
            ),
        ];
        if (twelve is not [])
        {
            sheets.Add(new("Twelve leads", TwelveLeadChart.Seconds, TwelveLeadChart.Of([.. twelve.Select(ForShow)])));
        }
        return report with
        {
            Figures = alarm is null ? report.Figures : [PresentRate(heart, lead), .. report.Figures.Skip(1)],
            Sheets = sheets,
            Seconds = (lead.StartSeconds, lead.EndSeconds),
            Tables = [.. report.Tables, LeadTable(twelve)],
        };
    }

    private static Derivation LeadOf(SignalLayout layout, string? channel) =>
        channel is null ? EcgLeads.Choose(layout)
        : Derivation.Find(layout, "RA") is null && Derivation.Find(layout, channel) is { } stored ? stored
        : EcgLeads.Derive(layout).FirstOrDefault(lead => lead.Name.Equals(channel, StringComparison.OrdinalIgnoreCase))
            ?? Derivation.Parse(layout, channel);

    private static Report Describe(Excerpt excerpt, Derivation lead, HeartReport heart, bool isChosen) =>
        new(
            lead.Name,
            [
                Figure.Of("heart_rate_bpm", "Heart rate", heart.Rate, rate => rate.MeanBpm, "a minute"),
                Figure.Of("beat_count", "Beats", heart.Rate, _ => heart.Beats.Count),
                Figure.Of(
                    "readable_percent",
                    "Readable",
                    heart.Rate,
                    rate => (int)Math.Round(100 * rate.ReadableShare),
                    "%"
                ),
                Figure.Of("sdnn_ms", "SDNN", heart.Variability, variability => variability.SdnnMilliseconds, "ms"),
                Figure.Of("rmssd_ms", "RMSSD", heart.Variability, variability => variability.RmssdMilliseconds, "ms"),
                Figure.Of("pnn50_percent", "pNN50", heart.Variability, variability => variability.Pnn50Percent, "%"),
                .. LeadCheck(excerpt),
            ],
            []
        )
        {
            Tables =
            [
                new(
                    "beats",
                    ["onset", "interval", "quality", "decided"],
                    heart.Beats.Select(beat =>
                        new object?[]
                        {
                            Table.Time(beat.OnsetSeconds),
                            Table.Time(beat.IntervalSeconds),
                            beat.IsClear ? "clear" : "unclear",
                            Table.Time(beat.DecidedSeconds),
                        }
                    )
                ),
            ],
            Warnings = isChosen
                ? []
                : ChannelGuess.Warn(
                    excerpt.Layout,
                    lead,
                    "an ECG",
                    EcgLeads.Names.Select(Derivation.SiteOf).Contains(Derivation.SiteOf(lead.Name))
                ),
        };

    /// <summary>Where a file stores leads that also follow from I and II, a gap between the two shows swapped or mislabelled channels.</summary>
    private static IEnumerable<Figure> LeadCheck(Excerpt excerpt)
    {
        var gaps = EcgLeads
            .Derive(excerpt.Layout)
            .Where(lead => lead.Terms.Count > 1 && !lead.Name.StartsWith('V'))
            .Select(lead =>
                Derivation.Find(excerpt.Layout, lead.Name) is { } stored && stored.Unit == lead.Unit
                    ? lead.Minus(stored)
                    : null
            )
            .OfType<Derivation>()
            .ToArray();
        if (gaps is not [])
        {
            var largest = gaps.SelectMany(excerpt.Stream)
                .SelectMany(piece => piece)
                .Where(double.IsFinite)
                .Select(Math.Abs)
                .DefaultIfEmpty(double.NaN)
                .Max();
            yield return new(
                "stored_lead_gap",
                "Gap to stored leads",
                double.IsFinite(largest) ? largest : null,
                gaps[0].Unit,
                "there are no samples to compare"
            );
        }
    }

    private static Figure PresentRate(HeartReport heart, Waveform lead)
    {
        var figure = new Figure("heart_rate_bpm", "Heart rate now", null, "a minute", heart.Rate.Reason);
        if (!heart.Rate.IsKnown)
        {
            return figure;
        }
        var freshFrom = lead.EndSeconds - FreshRateSeconds;
        var fault = WaveformCheck.FindFault(lead.Between(freshFrom, lead.EndSeconds).Samples);
        return fault is null && heart.Rate.Value.Course is [.., var latest] && latest.Seconds > freshFrom
            ? figure with
            {
                Value = (int)Math.Round(latest.Bpm),
            }
            : figure with
            {
                Reason = fault ?? "the last seconds show no clear heartbeats",
            };
    }

    private static Waveform ForShow(Waveform lead) =>
        lead.FilteredBothWays(FilterDesign.BandPass(2, BaselineHz, HighestShownHz, lead.RateHz));

    private static Table LeadTable(Waveform[] leads) =>
        new(
            "leads",
            ["time", .. leads.Select(lead => lead.Name)],
            Enumerable
                .Range(0, leads.Select(lead => lead.Samples.Length).DefaultIfEmpty().Min())
                .Select(
                    object?[] (index) =>
                        [leads[0].StartSeconds + index / leads[0].RateHz, .. leads.Select(lead => lead.Samples[index])]
                )
        );
}
