namespace EyeControl.Host.Workbench.Reports;

/// <summary>A plot of rows over one horizontal axis that starts at zero, as inline SVG.</summary>
internal sealed class PlotFrame
{
    private const double RightMargin = 50;
    private const double AxisHeight = 22;
    private const int MostSteps = 6;

    private readonly double _width;
    private readonly double _left;
    private readonly double _rowHeight;
    private readonly double _step;
    private readonly int _steps;

    /// <summary>Sizes are in pixels; the axis reaches at least <paramref name="largest"/>.</summary>
    public PlotFrame(double largest, double width, double left, double rowHeight)
    {
        (_width, _left, _rowHeight) = (width, left, rowHeight);
        largest = largest > 0 ? Math.Max(largest, 0.05) : 1;
        var power = Math.Pow(10, Math.Floor(Math.Log10(largest / MostSteps)));
        _step = power * Array.Find([1, 2, 5, 10], multiple => multiple * power * MostSteps >= largest);
        _steps = (int)Math.Ceiling(largest / _step - 1e-9);
    }

    public double X(double value) => _left + (_width - _left - RightMargin) * value / (_step * _steps);

    /// <summary>The figure at the end of a row.</summary>
    public Html Value(string text) => Html.Of($"<text x='{_width}' y='4' text-anchor='end'>{text}</text>");

    /// <summary>Each row is drawn about y = 0.</summary>
    public Html Draw(string title, string legend, IReadOnlyList<Html> rows)
    {
        var height = rows.Count * _rowHeight;
        var grid = Enumerable
            .Range(0, _steps + 1)
            .Select(index => index * _step)
            .Select(value =>
                Html.Of(
                    $"<path class='grid' d='M{X(value)} 0V{height}'/><text x='{X(value)}' y='{height + 15}' text-anchor='middle'>{value}</text>"
                )
            );
        var placed = rows.Select(
            (row, index) => Html.Of($"<g transform='translate(0 {(index + 0.5) * _rowHeight})'>{row}</g>\n")
        );
        return Html.Of(
            $"""
            <figure><figcaption><b>{title}</b> <span class="aside">{legend}</span></figcaption>
            <svg viewBox="0 0 {_width} {height + AxisHeight}" role="img" aria-label="{title}">{grid}
            {placed}</svg></figure>

            """
        );
    }
}
