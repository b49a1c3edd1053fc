using Avalonia;

namespace EyeControl.Host.App.Overlay;

/// <summary>Lays keys out in centred rows, as large as their box allows.</summary>
internal static class KeyFlow
{
    private const double Gap = 4;
    private const double Shrink = 0.94;
    private const double SmallestHeight = 8;

    /// <param name="aspects">Each key's width over its height.</param>
    /// <param name="box">The room for all of them.</param>
    /// <param name="tallest">The height that no key exceeds.</param>
    public static IReadOnlyList<Rect> Arrange(IReadOnlyList<double> aspects, Rect box, double tallest)
    {
        var height = Math.Min(tallest, box.Width / aspects.DefaultIfEmpty(1).Max());
        while (height > SmallestHeight && Rows(aspects, height, box.Width).Count * (height + Gap) - Gap > box.Height)
        {
            height *= Shrink;
        }
        var rows = Rows(aspects, height, box.Width);
        var keys = new List<Rect>();
        var y = box.Center.Y - (rows.Count * (height + Gap) - Gap) / 2;
        foreach (var row in rows)
        {
            var x = box.Center.X - (row.Sum(width => width + Gap) - Gap) / 2;
            foreach (var width in row)
            {
                keys.Add(new Rect(x, y, width, height));
                x += width + Gap;
            }
            y += height + Gap;
        }
        return keys;
    }

    private static List<List<double>> Rows(IReadOnlyList<double> aspects, double height, double room)
    {
        var rows = new List<List<double>>();
        var used = double.PositiveInfinity;
        foreach (var width in aspects.Select(aspect => aspect * height))
        {
            if (used + width > room)
            {
                rows.Add([]);
                used = 0;
            }
            rows[^1].Add(width);
            used += width + Gap;
        }
        return rows;
    }
}
