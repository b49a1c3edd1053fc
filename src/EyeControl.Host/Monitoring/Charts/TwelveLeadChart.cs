using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;
using ScottPlot;
using ScottPlot.AxisRules;

namespace EyeControl.Host.Monitoring.Charts;

/// <summary>The standard page, in millimetres: four columns of 2.5 s in three rows, and ten seconds of lead II below.</summary>
internal static class TwelveLeadChart
{
    public const double Seconds = 10;

    private const double MillimetresPerSecond = 25;
    private const double MillimetresPerMillivolt = 10;
    private const int Rows = 3;
    private const int Columns = 4;
    private const int RowHeight = 25;
    private const int Margin = 10;
    private const int Width = 260;
    private const int Height = 110;

    /// <param name="leads">Those of the twelve that there are, with their baselines removed.</param>
    public static Chart Of(IReadOnlyList<Waveform> leads) =>
        new("The twelve leads on ECG paper", 530, canvas => Draw(canvas, leads));

    private static void Draw(ChartCanvas canvas, IReadOnlyList<Waveform> leads)
    {
        canvas.Plot.HideAxesAndGrid();
        DrawPaper(canvas, step: 1, alpha: 0.1);
        DrawPaper(canvas, step: 5, alpha: 0.3);
        var scale = MillimetresPerMillivolt * leads[0].MillivoltsPerUnit ?? ScaleToFit(canvas, leads);
        var isCalibrated = leads[0].MillivoltsPerUnit is not null;
        foreach (var (index, name) in EcgLeads.Names.Index())
        {
            var offset = index / Rows * Seconds / Columns;
            DrawLead(canvas, name, leads, index % Rows, (offset, offset + Seconds / Columns), scale);
        }
        DrawLead(canvas, "II", leads, Rows, (0, Seconds), scale);
        for (var row = 0; isCalibrated && row <= Rows; row++)
        {
            var (low, high) = (BaselineOf(row), BaselineOf(row) + MillimetresPerMillivolt);
            canvas.AddLine([(1, low), (2.5, low), (2.5, high), (7.5, high), (7.5, low), (9, low)], canvas.Palette.Ink);
        }
        var gain = isCalibrated ? "10 mm/mV" : "height not calibrated, since the unit is unknown";
        canvas.AddText($"25 mm/s, {gain}; a small square is 1 mm", Width - 1, 0.5, Alignment.LowerRight);
        canvas.Plot.Axes.SetLimits(-1, Width + 1, -1, Height + 1);
        canvas.Plot.Axes.Rules.Add(new SquareZoomOut(canvas.Plot.Axes.Bottom, canvas.Plot.Axes.Left));
    }

    private static double BaselineOf(int row) => Height - 15 - row * RowHeight;

    private static double ScaleToFit(ChartCanvas canvas, IReadOnlyList<Waveform> leads) =>
        leads
            .SelectMany(canvas.Visible)
            .Select(point => Math.Abs(point.Y))
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .Max()
            is > 0
                and var peak
            ? 0.6 * RowHeight / peak
            : 1;

    private static void DrawPaper(ChartCanvas canvas, int step, double alpha)
    {
        var upright = Enumerable
            .Range(0, Width / step + 1)
            .SelectMany(line => Stroke((line * step, 0), (line * step, Height)));
        var level = Enumerable
            .Range(0, Height / step + 1)
            .SelectMany(line => Stroke((0, line * step), (Width, line * step)));
        canvas.AddLine(upright.Concat(level), canvas.Palette.Bad.WithAlpha(alpha)).LineWidth = 1;

        static (double, double)[] Stroke((double, double) from, (double, double) to) =>
            [from, to, (double.NaN, double.NaN)];
    }

    private static void DrawLead(
        ChartCanvas canvas,
        string name,
        IReadOnlyList<Waveform> leads,
        int row,
        (double From, double To) seconds,
        double scale
    )
    {
        var lead = leads.FirstOrDefault(lead => lead.Name == name);
        var left = Margin + seconds.From * MillimetresPerSecond;
        canvas.AddText(
            lead is null ? $"{name} not recorded" : name,
            left + 1,
            BaselineOf(row) + 13,
            Alignment.UpperLeft
        );
        if (lead is null)
        {
            return;
        }
        // A sliver is left out at the end, to show where one lead gives way to the next.
        var points = canvas.Visible(
            lead.Between(canvas.FromSeconds + seconds.From, canvas.FromSeconds + seconds.To - 0.04)
        );
        var onPaper = points.Select(point =>
            (Margin + (point.X - canvas.FromSeconds) * MillimetresPerSecond, BaselineOf(row) + point.Y * scale)
        );
        canvas.AddLine(onPaper, canvas.Palette.Ink).LineWidth = 1;
    }
}
