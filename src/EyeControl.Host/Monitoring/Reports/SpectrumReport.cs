using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Spectra;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Charts;

namespace EyeControl.Host.Monitoring.Reports;

internal static class SpectrumReport
{
    public const double DefaultWindowSeconds = 2;

    private const int LeastWindowSamples = 8;

    public static Report Of(Excerpt excerpt, string? channel, double windowSeconds = DefaultWindowSeconds)
    {
        SettingCheck.RequireWithin("The window", windowSeconds, 0.05, 600, "seconds");
        var signal = excerpt.Read(Derivation.Parse(excerpt.Layout, channel ?? excerpt.Layout.Channels[0].Name));
        var welch = Measure(signal, windowSeconds);
        var hum = welch.IsKnown ? MainsHum.In(welch.Value) : new CannotTell(welch.Reason);
        var fft = welch.IsKnown ? Fft.Amplitudes(signal) : null;
        return new Report(
            signal.Name,
            [
                Figure.Of(
                    "peak_hz",
                    "Strongest at",
                    welch,
                    spectrum => spectrum.PeakHz(spectrum.BinHz, spectrum.HighestHz),
                    "Hz"
                ),
                Figure.Of(
                    "rms",
                    "RMS",
                    welch,
                    spectrum => Math.Sqrt(spectrum.Power(0, spectrum.HighestHz)),
                    signal.Unit
                ),
                Figure.Of("hum", "Mains hum", hum, found => found.IsPresent ? "present" : "none"),
                .. hum.Value is { IsPresent: true } present ? HumFigures(present, signal.Unit) : [],
            ],
            [
                new(
                    "Spectra",
                    null,
                    SpectrumCharts.Welch(welch.Value, hum.Value, signal.Unit),
                    SpectrumCharts.Fft(fft, signal.Unit)
                ),
            ]
        )
        {
            Seconds = (signal.StartSeconds, signal.EndSeconds),
            Tables =
            [
                ByFrequency("welch", "density", welch.Value?.BinHz, welch.Value?.Density),
                ByFrequency("fft", "amplitude", fft?.BinHz, fft?.Amplitudes),
            ],
        };
    }

    private static Finding<PowerSpectrum> Measure(Waveform signal, double windowSeconds)
    {
        windowSeconds = Math.Max(windowSeconds, LeastWindowSamples / signal.RateHz);
        if (WaveformCheck.FindTooShort(signal.DurationSeconds, windowSeconds) is { } tooShort)
        {
            return new CannotTell(tooShort);
        }
        // A square wave has few levels and lies at its limits, yet has a spectrum; so only a constant is refused.
        return Welch.Of(signal, windowSeconds) is not { } spectrum
                ? new CannotTell("no whole window is free of lost samples")
            : signal.Samples.Where(double.IsFinite).Distinct().Skip(1).Any() && spectrum.Density.Max() > 0 ? spectrum
            : new CannotTell(WaveformCheck.Flat);
    }

    private static Figure[] HumFigures(MainsHum hum, string unit) =>
        [
            new("hum_hz", "Hum at", hum.FrequencyHz, "Hz"),
            new("hum_rms", "Hum RMS", hum.Rms, unit),
            new("hum_db", "Above background", hum.Decibels, "dB"),
            new("hum_percent", "Share of power", 100 * hum.Share, "%"),
        ];

    private static Table ByFrequency(string name, string column, double? binHz, double[]? values) =>
        new(name, ["frequency", column], (values ?? []).Select((value, bin) => new object?[] { bin * binHz, value }));
}
