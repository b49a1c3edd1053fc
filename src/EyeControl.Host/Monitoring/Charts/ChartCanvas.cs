using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Reports;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace EyeControl.Host.Monitoring.Charts;

/// <summary>A plot to draw in, with its colours and the stretch of time that is on show.</summary>
internal sealed record ChartCanvas(Plot Plot, ChartPalette Palette, double FromSeconds, double ToSeconds)
{
    private const int MostPoints = 4000;
    private const float LabelSize = 13;

    // The same for every chart, so that charts above one another share their time axis.
    private const float LeftAxisPixels = 84;

    public static string WithUnit(string name, string unit) => unit == "" ? name : $"{name} ({unit})";

    public void Label(string bottom, string left)
    {
        foreach (var (axis, text) in new (IAxis, string)[] { (Plot.Axes.Bottom, bottom), (Plot.Axes.Left, left) })
        {
            (axis.Label.Text, axis.Label.FontSize, axis.Label.Bold) = (text, LabelSize, false);
        }
        Plot.Axes.Left.MinimumSize = LeftAxisPixels;
    }

    public Scatter AddLine(IEnumerable<(double X, double Y)> points, Color color, string legend = "")
    {
        var line = Plot.Add.ScatterLine(points.Select(point => new Coordinates(point.X, point.Y)).ToArray(), color);
        (line.LineWidth, line.LegendText) = (1.3f, legend);
        return line;
    }

    public void AddDots(
        IEnumerable<(double X, double Y)> points,
        Color color,
        string legend = "",
        MarkerShape shape = MarkerShape.FilledCircle
    )
    {
        var dots = AddLine(points, color, legend);
        (dots.LineWidth, dots.MarkerSize, dots.MarkerShape) = (0, 7, shape);
    }

    public void AddShade(double left, double right, Color color, string legend = "")
    {
        var shade = Plot.Add.HorizontalSpan(left, right, color.WithAlpha(0.16));
        (shade.LineWidth, shade.LegendText, shade.EnableAutoscale) = (0, legend, false);
    }

    public void AddText(string text, double x, double y, Alignment alignment)
    {
        var label = Plot.Add.Text(text, x, y);
        (label.LabelFontColor, label.LabelFontSize, label.LabelAlignment) = (Palette.Ink, LabelSize, alignment);
    }

    /// <summary>Says why a chart is empty, in place of axes that would suggest numbers.</summary>
    public void Explain(string sentence)
    {
        Plot.HideAxesAndGrid();
        AddText(sentence, 0, 0, Alignment.MiddleCenter);
        Plot.Axes.SetLimits(-1, 1, -1, 1);
    }

    public void ShowLegend()
    {
        Plot.ShowLegend(Alignment.UpperRight, Orientation.Horizontal);
        (Plot.Legend.FontSize, Plot.Legend.Padding, Plot.Legend.Margin) = (
            12,
            new PixelPadding(6, 2),
            new PixelPadding(4)
        );
    }

    /// <summary>The part of a waveform that is on show.</summary>
    public IEnumerable<(double X, double Y)> Visible(Waveform waveform)
    {
        var shown = waveform.Between(FromSeconds, ToSeconds);
        return Thinned(shown.Samples).Select(point => (shown.StartSeconds + point.X / shown.RateHz, point.Y));
    }

    /// <summary>Index and value of the lowest and highest in each small group, which draw the same picture as all of them.</summary>
    public static IEnumerable<(double X, double Y)> Thinned(double[] values)
    {
        var group = values.Length <= MostPoints ? 1 : (int)Math.Ceiling(2.0 * values.Length / MostPoints);
        for (var start = 0; start < values.Length; start += group)
        {
            var (lowest, highest) = (start, start);
            for (var index = start; index < Math.Min(values.Length, start + group); index++)
            {
                lowest = values[index] < values[lowest] ? index : lowest;
                highest = values[index] > values[highest] ? index : highest;
            }
            foreach (var index in new[] { lowest, highest }.Order().Distinct())
            {
                yield return (index, double.IsFinite(values[index]) ? values[index] : double.NaN);
            }
        }
    }

    /// <summary>Fits the height to what was drawn, with room above for a legend.</summary>
    public void Frame(double left, double right, double headroom = 0.08)
    {
        Plot.Axes.AutoScale();
        var limits = Plot.Axes.GetLimits();
        Plot.Axes.SetLimits(
            left,
            Math.Max(right, left + 1e-3),
            limits.Bottom,
            limits.Top + headroom * limits.VerticalSpan
        );
    }

    /// <summary>Waveforms one above the other at one scale, each named on the axis.</summary>
    public void Stack(IReadOnlyList<Waveform> waveforms, bool isColoured = false)
    {
        var traces = waveforms.Select(waveform => Visible(waveform).ToArray()).ToArray();
        var ranges = traces
            .Select(trace => trace.Select(point => point.Y).Where(double.IsFinite).DefaultIfEmpty().ToArray())
            .Select(values => (Middle: (values.Max() + values.Min()) / 2, Swing: values.Max() - values.Min()))
            .ToArray();
        var spacing = ranges.Max(range => range.Swing) is > 0 and var swing ? swing : 1;
        var names = new NumericManual();
        foreach (var (row, trace) in traces.Index())
        {
            AddLine(
                trace.Select(point => (point.X, (point.Y - ranges[row].Middle) / spacing - row)),
                Palette.Nth(isColoured ? row : 0)
            ).LineWidth = 1;
            names.AddMajor(-row, waveforms[row].Name);
        }
        Label($"Time (s); rows are {$"{Figure.Rounded(spacing)} {waveforms[0].Unit}".TrimEnd()} apart", "");
        Plot.Axes.Left.TickGenerator = names;
        Plot.Axes.SetLimits(FromSeconds, Math.Max(ToSeconds, FromSeconds + 1e-3), 0.4 - traces.Length, 0.6);
    }
}
