using EyeControl.Detection.Monitoring.Spectra;

namespace EyeControl.Host.Monitoring.Charts;

internal static class SpectrumCharts
{
    private const double DriftHz = 0.5;
    private const double WidestRange = 1e-12;

    public static Chart Welch(PowerSpectrum? spectrum, MainsHum? hum, string unit) =>
        new("The Welch spectrum", 300, canvas =>
        {
            if (spectrum is null)
            {
                canvas.Explain("No spectrum to draw");
                return;
            }
            if (hum is { IsPresent: true })
            {
                var reachHz = Math.Max(1, spectrum.HighestHz / 200);
                canvas.AddShade(
                    hum.FrequencyHz - reachHz,
                    hum.FrequencyHz + reachHz,
                    canvas.Palette.Nth(1),
                    "mains hum"
                );
                canvas.ShowLegend();
            }
            DrawDensity(canvas, spectrum, unit, 0, spectrum.HighestHz);
        });

    public static Chart Fft(AmplitudeSpectrum? spectrum, string unit) => new("The FFT", 300, canvas =>
        {
            if (spectrum is null)
            {
                canvas.Explain("No FFT to draw");
                return;
            }
            canvas.AddLine(
                ChartCanvas.Thinned(spectrum.Amplitudes).Select(point => (point.X * spectrum.BinHz, point.Y)),
                canvas.Palette.Nth(0)
            );
            canvas.Label("Frequency (Hz)", ChartCanvas.WithUnit("FFT", unit));

            // Drift would otherwise dwarf everything else.
            var tallest = spectrum.Amplitudes.Skip((int)(DriftHz / spectrum.BinHz)).DefaultIfEmpty().Max();
            var highestHz = (spectrum.Amplitudes.Length - 1) * spectrum.BinHz;
            canvas.Plot.Axes.SetLimits(0, highestHz, 0, 1.1 * (tallest > 0 ? tallest : 1));
        });

    public static void DrawDensity(ChartCanvas canvas, PowerSpectrum spectrum, string unit, double lowHz, double highHz)
    {
        var floor = WidestRange * spectrum.Density.Max();
        canvas.AddLine(
            spectrum
                .Bins(lowHz, highHz)
                .Select(bin => (bin * spectrum.BinHz, 10 * Math.Log10(Math.Max(floor, spectrum.Density[bin])))),
            canvas.Palette.Nth(0)
        );
        canvas.Label("Frequency (Hz)", unit == "" ? "Power (dB)" : $"dB {unit}²/Hz");
        canvas.Frame(0, highHz, headroom: 0.2);
    }
}
