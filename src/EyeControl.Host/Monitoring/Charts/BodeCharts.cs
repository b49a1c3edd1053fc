using System.Globalization;
using EyeControl.Detection.Monitoring.Stages;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace EyeControl.Host.Monitoring.Charts;

/// <summary>Each stage has the colour that its signal has in the stack of stages.</summary>
internal static class BodeCharts
{
    private static readonly LinePattern[] Patterns = [LinePattern.Solid, LinePattern.DenselyDashed, LinePattern.Dotted];

    public static Chart Gain(IReadOnlyList<(string Name, BodeCurve Curve)> stages) =>
        new("The gain of each stage", 320, canvas =>
        {
            Draw(canvas, stages, curve => curve.Decibels, "Gain (dB)");
            canvas.Plot.Axes.SetLimitsY(-85, 8);
            canvas.ShowLegend();
            (canvas.Plot.Legend.Alignment, canvas.Plot.Legend.Orientation) = (
                Alignment.LowerLeft,
                Orientation.Vertical
            );
        });

    public static Chart Phase(IReadOnlyList<(string Name, BodeCurve Curve)> stages) =>
        new("The phase of each stage", 260, canvas =>
        {
            Draw(canvas, stages, curve => curve.Degrees, "Phase (degrees)");
            canvas.Plot.Axes.SetLimitsY(-195, 195);
            canvas.Plot.Axes.Left.TickGenerator = new NumericFixedInterval(90);
            canvas.Plot.HideLegend();
        });

    private static void Draw(
        ChartCanvas canvas,
        IReadOnlyList<(string Name, BodeCurve Curve)> stages,
        Func<BodeCurve, double[]> values,
        string label
    )
    {
        foreach (var (index, (name, curve)) in stages.Index())
        {
            var line = canvas.AddLine(
                curve.Hz.Select(hz => Math.Log10(hz)).Zip(values(curve)),
                canvas.Palette.Nth(index + 1),
                name
            );
            (line.LineWidth, line.LinePattern) = (2, Patterns[index % Patterns.Length]);
        }
        var ticks = new NumericManual();
        var highestHz = stages[0].Curve.Hz[^1];
        for (var decade = BodeCurve.LowestHz; decade < highestHz; decade *= 10)
        {
            for (var step = 1; step < 10; step++)
            {
                if (step is 1 or 2 or 5)
                {
                    ticks.AddMajor(
                        Math.Log10(step * decade),
                        (step * decade).ToString("0.##", CultureInfo.InvariantCulture)
                    );
                }
                else
                {
                    ticks.AddMinor(Math.Log10(step * decade));
                }
            }
        }
        canvas.Plot.Axes.Bottom.TickGenerator = ticks;
        canvas.Label("Frequency (Hz)", label);
        canvas.Plot.Axes.SetLimitsX(Math.Log10(BodeCurve.LowestHz), Math.Log10(highestHz));
    }
}
