using Avalonia;
using ScottPlot;

namespace EyeControl.Host.App.Controls;

/// <summary>The palette in ScottPlot's terms, in an element's present theme.</summary>
internal sealed class PlotColors(StyledElement element)
{
    private const int SeriesCount = 4;

    public Color Surface => Named("Surface");

    public Color Ink => Named("Ink");

    public Color Muted => Named("Muted");

    public Color Line => Named("Line");

    public Color Bad => Named("Bad");

    public Color Series(int index) => Named($"Series{index % SeriesCount}");

    public Color Named(string brushName) => Color.FromARGB(element.Brush(brushName).Color.ToUInt32());
}
