using EyeControl.Detection.Monitoring.Brain;
using EyeControl.Detection.Monitoring.Spectra;
using MathNet.Numerics.Statistics;
using ScottPlot;

namespace EyeControl.Host.Monitoring.Charts;

internal static class BrainCharts
{
    private const double HighestHz = 45;
    private const double ShownDecibels = 35;
    private const double RibbonHz = 7;

    public static Chart Spectrogram(BrainReport brain, Spectrogram? spectrogram) =>
        new("The spectrogram, under the state of the eyes", 330, canvas =>
        {
            if (spectrogram?.Columns.FirstOrDefault(column => column is not null) is not { } first)
            {
                canvas.Explain("No spectrogram to draw");
                return;
            }
            var bins = first.Bins(0, HighestHz).ToArray();
            var decibels = new double[bins.Length, spectrogram.Columns.Count];
            foreach (var (column, spectrum) in spectrogram.Columns.Index())
            {
                foreach (var bin in bins)
                {
                    decibels[bins.Length - 1 - bin, column] = spectrum?.Density[bin] is > 0 and var density
                        ? 10 * Math.Log10(density)
                        : double.NaN;
                }
            }
            var map = canvas.Plot.Add.Heatmap(decibels);
            var top = decibels.Cast<double>().Where(double.IsFinite).DefaultIfEmpty().Quantile(0.99);
            var left = spectrogram.FirstSeconds - spectrogram.StepSeconds / 2;
            var topHz = (bins.Length - 0.5) * first.BinHz;
            map.Rectangle = new CoordinateRect(
                left,
                left + spectrogram.Columns.Count * spectrogram.StepSeconds,
                -first.BinHz / 2,
                topHz
            );
            (map.ManualRange, map.Smooth) = (new ScottPlot.Range(top - ShownDecibels, top), true);
            DrawEyes(canvas, brain.Stretches, topHz);
            canvas.Label($"Time (s); from dark to bright is {ShownDecibels} dB", "Frequency (Hz)");
            canvas.Plot.HideGrid();
            canvas.Plot.Axes.SetLimits(canvas.FromSeconds, canvas.ToSeconds, 0, topHz + RibbonHz);
        });

    public static Chart Bands(BrainReport brain) => new("The spectrum, with its bands", 260, canvas =>
        {
            if (brain.Spectrum.Value is not { } spectrum)
            {
                canvas.Explain("No spectrum to draw");
                return;
            }
            SpectrumCharts.DrawDensity(canvas, spectrum, brain.Used[0].Unit, EegBand.All[0].LowHz, HighestHz);
            var limits = canvas.Plot.Axes.GetLimits();
            var top = limits.Top - 0.03 * limits.VerticalSpan;
            foreach (var (index, band) in EegBand.All.Index())
            {
                canvas.AddShade(band.LowHz, band.HighHz, index % 2 == 0 ? canvas.Palette.Nth(0) : canvas.Palette.Paper);
                canvas.AddText(band.Name, (band.LowHz + band.HighHz) / 2, top, Alignment.UpperCenter);
            }
        });

    /// <summary>A ribbon of runs in one state, named where there is room for the word.</summary>
    private static void DrawEyes(ChartCanvas canvas, IReadOnlyList<EyeStretch> stretches, double bottom)
    {
        for (int first = 0, next = 1; first < stretches.Count; first = next++)
        {
            var state = stretches[first].State;
            while (next < stretches.Count && stretches[next].State == state)
            {
                next++;
            }
            var (from, to) = (stretches[first].OnsetSeconds, stretches[next - 1].OnsetSeconds + EyeStretch.Seconds);
            var box = canvas.Plot.Add.Rectangle(from, to, bottom, bottom + RibbonHz);
            var color = state == EyeState.Unknown ? canvas.Palette.Paper : canvas.Palette.Nth((int)state - 1);
            (box.FillColor, box.LineWidth) = (color.WithAlpha(0.25), 0);
            if (to - from > (canvas.ToSeconds - canvas.FromSeconds) / 20)
            {
                canvas.AddText(
                    state == EyeState.Unknown ? "?" : state.ToString().ToLowerInvariant(),
                    (from + to) / 2,
                    bottom + RibbonHz / 2,
                    Alignment.MiddleCenter
                );
            }
        }
    }
}
