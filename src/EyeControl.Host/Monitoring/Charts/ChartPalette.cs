using EyeControl.Host.App.Controls;
using ScottPlot;

namespace EyeControl.Host.Monitoring.Charts;

internal sealed record ChartPalette(Color Ink, Color Paper, Color Bad, IReadOnlyList<Color> Series)
{
    /// <summary>For saved plots, which are made with no window and so with no theme.</summary>
    public static ChartPalette Print { get; } =
        new(
            new("#0E2026"),
            Colors.White,
            new("#9C1B16"),
            [new("#00717B"), new("#A85200"), new("#6A3FB5"), new("#B0245F")]
        );

    public static ChartPalette Of(PlotColors theme) =>
        new(theme.Ink, theme.Surface, theme.Bad, [.. Enumerable.Range(0, Print.Series.Count).Select(theme.Series)]);

    public Color Nth(int index) => Series[index % Series.Count];
}
