using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Overlay;

/// <summary>Outlines built of rectangles, which is all that a window's shape can be made of.</summary>
internal static class PixelShapes
{
    public static PixelRect Grown(this PixelRect area, int by) =>
        new(area.X - by, area.Y - by, area.Width + 2 * by, area.Height + 2 * by);

    public static bool Overlaps(this PixelRect area, PixelRect other) => !area.Intersect(other).IsEmpty;

    public static PixelRect KeptInside(this PixelRect area, PixelRect room) =>
        area with
        {
            X = Math.Max(room.X, Math.Min(area.X, room.Right - area.Width)),
            Y = Math.Max(room.Y, Math.Min(area.Y, room.Bottom - area.Height)),
        };

    public static Avalonia.Rect ToRect(this PixelRect area) => new(area.X, area.Y, area.Width, area.Height);

    public static PixelRect[] Frame(PixelRect outer, int width) =>
        [
            outer with
            {
                Height = width,
            },
            outer with
            {
                Y = outer.Bottom - width,
                Height = width,
            },
            outer with
            {
                Width = width,
            },
            outer with
            {
                X = outer.Right - width,
                Width = width,
            },
        ];

    public static IEnumerable<PixelRect> Dashes(PixelRect line, int length, int period)
    {
        var isLevel = line.Width > line.Height;
        var (from, to) = isLevel ? (line.X, line.Right) : (line.Y, line.Bottom);
        // Counted from the desktop's origin, so that the dashes of overlapping lines coincide.
        for (var along = (int)Math.Ceiling((double)from / period) * period; along + length <= to; along += period)
        {
            yield return isLevel ? line with { X = along, Width = length } : line with { Y = along, Height = length };
        }
    }

    public static IEnumerable<PixelRect> Rounded(PixelRect area, int radius)
    {
        for (var row = 0; row <= radius; row++)
        {
            var rise = Math.Max(0, radius - row - 0.5);
            var inset = (int)Math.Round(radius - Math.Sqrt(radius * radius - rise * rise));
            yield return new PixelRect(area.X + inset, area.Y + row, area.Width - 2 * inset, area.Height - 2 * row);
        }
    }
}
