using EyeControl.Acquisition;
using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Bioimpedance;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Charts;
using ScottPlot;

namespace EyeControl.Host.Monitoring.Reports;

internal static class BioimpedanceReport
{
    private const double ReadingSeconds = 1;

    /// <summary>The reading of the last second.</summary>
    public static Finding<ImpedanceReading> Read(Waveform volts, BioimpedanceSettings settings) =>
        WaveformCheck.FindTooShort(volts.DurationSeconds, ReadingSeconds) is { } tooShort
            ? new CannotTell(tooShort)
            : ImpedanceReading.Of(volts.Between(volts.EndSeconds - ReadingSeconds, volts.EndSeconds).Samples, settings);

    /// <summary>Of a recording of the board's output, in volts unless its unit says otherwise.</summary>
    public static Report Of(Excerpt excerpt, string? channel, BioimpedanceSettings settings)
    {
        var signal = excerpt.Read(
            channel is null ? Derivation.Of(excerpt.Layout, 0) : Derivation.Parse(excerpt.Layout, channel)
        );
        var voltsPerUnit = signal.Unit == "" ? 1 : signal.MillivoltsPerUnit / 1000 ?? double.PositiveInfinity;
        var volts = signal with
        {
            Unit = "V",
            Samples = Array.ConvertAll(signal.Samples, sample => sample * voltsPerUnit),
        };
        return volts.Samples.Any(sample => sample is < -0.1 or > BioimpedanceSettings.FullScaleVolts + 0.1)
            ? throw new InputException(
                $"'{signal.Name}' is not a voltage between 0 and 5 V; choose a recording of the bioimpedance output."
            )
            : Of(volts, settings);
    }

    public static Report Of(Waveform volts, BioimpedanceSettings settings)
    {
        var reading = Read(volts, settings);
        return new Report(
            volts.Name,
            [
                Figure.Of("volts", "Voltage", reading, known => known.Volts, "V"),
                Figure.Of(
                    "ohms",
                    "Impedance",
                    reading.Value?.Impedance ?? new CannotTell(reading.Reason),
                    known => known.Ohms,
                    "ohms"
                ),
                Figure.Of("class", "By the table", reading.Value?.Class ?? new CannotTell(reading.Reason), row =>
                    row.Label
                ),
                new("frequency_hz", "Frequency", settings.FrequencyHz, "Hz"),
            ],
            [
                new Sheet(
                    "Voltage",
                    null,
                    new Chart("The voltage, over the rows of the table", 360, canvas => Draw(canvas, volts, settings))
                ),
            ]
        )
        {
            Seconds = (volts.StartSeconds, volts.EndSeconds),
            Tables =
            [
                new(
                    "voltages",
                    ["time", "volts"],
                    volts.Samples.Select(
                        (sample, index) => new object?[] { volts.StartSeconds + index / volts.RateHz, sample }
                    )
                ),
            ],
        };
    }

    private static void Draw(ChartCanvas canvas, Waveform volts, BioimpedanceSettings settings)
    {
        foreach (var row in settings.Table)
        {
            canvas.Plot.Add.HorizontalLine(row.FromVolts, 1, canvas.Palette.Nth(1), LinePattern.Dashed);
            canvas.AddText($" {row.Label}", canvas.FromSeconds, row.FromVolts, Alignment.LowerLeft);
        }
        canvas.AddLine(canvas.Visible(volts), canvas.Palette.Nth(0)).LineWidth = 2;
        canvas.Label("Time (s)", "Output (V)");
        canvas.Plot.Axes.SetLimits(
            canvas.FromSeconds,
            Math.Max(canvas.ToSeconds, canvas.FromSeconds + 1),
            0,
            BioimpedanceSettings.FullScaleVolts
        );
    }
}
