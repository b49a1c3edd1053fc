namespace EyeControl.Actuators.Pointing;

/// <param name="Bounds">Where the screen lies on the desktop.</param>
/// <param name="Scale">Physical pixels to one logical pixel: 2 at 200%.</param>
internal sealed record ScreenArea(PixelRect Bounds, double Scale = 1);

/// <summary>The desktop's screens, the main one first. Two layouts with the same screens are equal.</summary>
internal sealed record ScreenLayout
{
    private static readonly ScreenArea FullHdScreen = new(new PixelRect(0, 0, 1920, 1080));

    /// <summary>A desktop reports no screens while its only monitor sleeps; one full HD screen then stands in.</summary>
    public ScreenLayout(IReadOnlyList<ScreenArea> screens)
    {
        ScreenArea[] visible = [.. screens.Where(screen => !screen.Bounds.IsEmpty)];
        Screens = visible.Length > 0 ? visible : [FullHdScreen];
        Bounds = Screens.Select(screen => screen.Bounds).Aggregate((all, next) => all.Union(next));
    }

    public static ScreenLayout FullHd { get; } = new([FullHdScreen]);

    public IReadOnlyList<ScreenArea> Screens { get; }

    /// <summary>The smallest rectangle around all screens.</summary>
    public PixelRect Bounds { get; }

    /// <summary>The screen that holds a point, or else the closest.</summary>
    public ScreenArea ScreenAt(PixelPoint point) =>
        Screens.Aggregate((best, next) => Distance(next, point) < Distance(best, point) ? next : best);

    /// <summary>The closest point that is on a screen.</summary>
    public PixelPoint Nearest(PixelPoint point) => ScreenAt(point).Bounds.Nearest(point);

    /// <summary>The smallest rectangle around what the screens show of a region; empty when they show none of it.</summary>
    public PixelRect Crop(PixelRect region) =>
        Screens
            .Select(screen => screen.Bounds.Intersect(region))
            .Where(part => !part.IsEmpty)
            .DefaultIfEmpty()
            .Aggregate((all, next) => all.Union(next));

    public bool Equals(ScreenLayout? other) => other is not null && Screens.SequenceEqual(other.Screens);

    public override int GetHashCode() => Bounds.GetHashCode();

    private static double Distance(ScreenArea screen, PixelPoint point) =>
        screen.Bounds.Nearest(point).DistanceTo(point);
}
