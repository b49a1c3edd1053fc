using EyeControl.Acquisition;
using EyeControl.Host.Monitoring.Reports;
using ScottPlot;
using SkiaSharp;

namespace EyeControl.Host.Monitoring.Charts;

/// <summary>Saves every chart of a report in one picture, with no need of a display.</summary>
internal static class PlotFile
{
    private const int WidthPixels = 1200;
    private const int CaptionPixels = 34;

    public static void CheckExtension(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".png" or ".svg"))
        {
            throw new InputException($"A plot cannot be saved as '{path}'; end its name with .png or .svg.");
        }
    }

    public static void Save(Report report, string path)
    {
        var heightPixels =
            CaptionPixels + report.Sheets.SelectMany(sheet => sheet.Charts).Sum(chart => chart.HeightPixels);
        try
        {
            AtomicFile.Write(path, stream =>
                Write(report, stream, heightPixels, path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            );
        }
        catch (Exception error) when (error is DllNotFoundException or TypeInitializationException)
        {
            throw new InputException(
                "Plots cannot be drawn without fonts; install libfontconfig1 and fonts-dejavu-core.",
                error
            );
        }
    }

    private static void Write(Report report, Stream stream, int heightPixels, bool isSvg)
    {
        if (isSvg)
        {
            using var drawing = SKSvgCanvas.Create(SKRect.Create(WidthPixels, heightPixels), stream);
            Draw(report, drawing);
            return;
        }
        using var surface = SKSurface.Create(new SKImageInfo(WidthPixels, heightPixels));
        Draw(report, surface.Canvas);
        using var image = surface.Snapshot();
        using var png = image.Encode();
        png.SaveTo(stream);
    }

    private static void Draw(Report report, SKCanvas picture)
    {
        var caption = new Sheet(
            "",
            null,
            new Chart("", CaptionPixels, canvas => canvas.Explain($"{report.Subject}. {Report.Disclaimer}"))
        );
        var (from, to) = report.Seconds;
        var top = 0;
        foreach (var sheet in report.Sheets.Append(caption))
        {
            foreach (var chart in sheet.Charts)
            {
                using var plot = new Plot();
                plot.RenderManager.ClearCanvasBeforeEachRender = false;
                chart.Draw(new ChartCanvas(plot, ChartPalette.Print, from, from + sheet.WindowSeconds ?? to));
                picture.Save();
                picture.Translate(0, top);
                plot.Render(picture, WidthPixels, chart.HeightPixels);
                picture.Restore();
                top += chart.HeightPixels;
            }
        }
    }
}
