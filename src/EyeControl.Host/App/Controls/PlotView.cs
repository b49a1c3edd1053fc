using Avalonia.Automation.Peers;
using ScottPlot;
using ScottPlot.Avalonia;

namespace EyeControl.Host.App.Controls;

/// <summary>A plot that follows the theme. ScottPlot draws on another thread, so change it only in <see cref="Update"/>.</summary>
internal sealed class PlotView : AvaPlot
{
    public PlotView()
    {
        Colors = new PlotColors(this);
        Focusable = false;
        UserInputProcessor.Disable();
        ActualThemeVariantChanged += (_, _) => Update(_ => { });
    }

    public PlotColors Colors { get; }

    public void Update(Action<Plot> change)
    {
        lock (Plot.Sync)
        {
            change(Plot);
            ApplyTheme();
        }
        InvalidateVisual();
    }

    protected override AutomationPeer OnCreateAutomationPeer() => new PicturePeer(this);

    private void ApplyTheme()
    {
        Plot.FigureBackground.Color = Colors.Surface;
        Plot.Axes.Color(Colors.Muted);
        Plot.Axes.FrameColor(Colors.Line);
        Plot.Grid.MajorLineColor = Colors.Line.WithAlpha(0.45);
        Plot.Legend.BackgroundColor = Colors.Surface;
        Plot.Legend.FontColor = Colors.Ink;
        Plot.Legend.OutlineColor = Colors.Line;
        Plot.Legend.ShadowColor = ScottPlot.Colors.Transparent;
    }
}
