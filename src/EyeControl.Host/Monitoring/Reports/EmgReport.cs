using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Muscle;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Charts;

namespace EyeControl.Host.Monitoring.Reports;

internal static class EmgReport
{
    public static Report Of(Excerpt excerpt, string? channel)
    {
        var layout = excerpt.Layout;
        var chosen = channel is null ? Derivation.Of(layout, Choose(layout)) : Derivation.Parse(layout, channel);
        var raw = excerpt.Read(chosen);
        var finding = MuscleReport.Of(raw);
        var muscle = finding.Value;
        var fatigue = muscle?.Fatigue ?? new CannotTell(finding.Reason);
        return new Report(
            chosen.Name,
            [
                new(
                    "contraction_count",
                    "Contractions",
                    muscle?.Contractions.Count is > 0 and var count ? count : null,
                    Reason: muscle is null ? finding.Reason : "nothing stands out from rest or noise"
                ),
                Figure.Of("rms", "RMS", finding, report => report.Rms, raw.Unit),
                Figure.Of("quiet_rms", "Quietest RMS", finding, report => report.Levels.RestRms, raw.Unit),
                Figure.Of(
                    "median_frequency_hz",
                    "Median frequency",
                    muscle?.MedianFrequency ?? new CannotTell(finding.Reason),
                    median => median.Hz,
                    "Hz"
                ),
                Figure.Of("median_trend_hz_per_min", "Its trend", fatigue, trend => trend.HzPerMinute, "Hz/min"),
                Figure.Of("fatigue", "Sign of fatigue", fatigue, trend => trend.IsFalling ? "yes" : "no"),
            ],
            [
                muscle is null
                    ? new("Activity", null, new Chart("The raw signal", 340, canvas => canvas.Stack([raw])))
                    : new("Activity", null, MuscleCharts.Activity(muscle), MuscleCharts.MedianFrequency(muscle)),
            ]
        )
        {
            Seconds = (raw.StartSeconds, raw.EndSeconds),
            Tables = [ContractionTable(muscle), EnvelopeTable(muscle?.Levels.Envelope)],
            Warnings = channel is null ? ChannelGuess.Warn(layout, chosen, "an EMG") : [],
        };
    }

    /// <summary>The eye channels come last: with no EMG channel, the eyebrows show there.</summary>
    private static int Choose(SignalLayout layout) =>
        new[] { ChannelRole.Emg, ChannelRole.None, ChannelRole.Veog }
            .Select(layout.IndexOf)
            .FirstOrDefault(index => index >= 0);

    private static Table ContractionTable(MuscleReport? muscle) =>
        new(
            "contractions",
            ["onset", "duration", "rms", "median_hz"],
            (muscle?.Contractions ?? []).Select(effort =>
                new object?[]
                {
                    Table.Time(effort.OnsetSeconds),
                    Table.Time(effort.DurationSeconds),
                    effort.Rms,
                    effort.MedianHz,
                }
            ),
            IsBrief: true
        );

    private static Table EnvelopeTable(Waveform? envelope) =>
        new(
            "envelope",
            ["time", "envelope"],
            envelope?.Samples.Select(
                (level, index) => new object?[] { envelope.StartSeconds + index / envelope.RateHz, level }
            ) ?? []
        );
}
