using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;

namespace EyeControl.Host.App.Overlay;

internal sealed record ZoomBadge(PixelRect Square, ZoomPart Part);

/// <summary>The solid pieces that show a zoom, in desktop pixels. All else stays see-through without a compositor.</summary>
/// <param name="Lines">Bars with a dark rim, so that they show on any background.</param>
/// <param name="Badges">For each part, the gesture that chooses it.</param>
/// <param name="Rim">The width of the dark rim.</param>
internal sealed record ZoomFigure(IReadOnlyList<PixelRect> Lines, IReadOnlyList<ZoomBadge> Badges, int Rim)
{
    private const int BadgeSize = 40;
    private const int QuietBadgeSize = 26;

    /// <summary>Lines through a region smaller than this would hide the target.</summary>
    private const int SmallestDivided = 28;

    public static ZoomFigure Empty { get; } = new([], [], 0);

    public IEnumerable<PixelRect> Shape =>
        Lines.Concat(Badges.SelectMany(badge => PixelShapes.Rounded(badge.Square, badge.Square.Width / 4)));

    public static ZoomFigure Of(ZoomView? zoom, ScreenLayout screens)
    {
        if (zoom is null)
        {
            return Empty;
        }
        var scale = screens.ScreenAt(zoom.Region.Centre).Scale;
        var unit = Math.Max(1, (int)Math.Round(scale));
        var isQuiet = zoom.Depth == 0;
        var lines = new List<PixelRect>();
        if (!isQuiet)
        {
            lines.AddRange(PixelShapes.Frame(zoom.Region.Grown(5 * unit), 5 * unit));
        }
        if (Math.Min(zoom.Region.Width, zoom.Region.Height) >= SmallestDivided * scale)
        {
            var dividers = zoom.Parts.SelectMany(part => InnerEdges(part.Region, zoom.Region, 3 * unit)).Distinct();
            lines.AddRange(
                isQuiet ? dividers.SelectMany(line => PixelShapes.Dashes(line, 8 * unit, 64 * unit)) : dividers
            );
        }
        foreach (var lit in zoom.Parts.Where(part => part.IsHighlighted).Select(part => part.Region))
        {
            var isSmall = Math.Min(lit.Width, lit.Height) < 200 * scale;
            lines.AddRange(PixelShapes.Frame(isSmall ? lit.Grown(9 * unit) : lit, 9 * unit));
        }
        return new(lines, [.. zoom.Parts.Select(part => Badge(part, zoom, screens)).OfType<ZoomBadge>()], unit);
    }

    private static IEnumerable<PixelRect> InnerEdges(PixelRect part, PixelRect region, int width) =>
        new[] { part.X, part.Right }
            .Where(x => x > region.X && x < region.Right)
            .Select(x => new PixelRect(x - width / 2, part.Y, width, part.Height))
            .Concat(
                new[] { part.Y, part.Bottom }
                    .Where(y => y > region.Y && y < region.Bottom)
                    .Select(y => new PixelRect(part.X, y - width / 2, part.Width, width))
            );

    /// <summary>In the middle of a large part; beside a small region; and nowhere, sooner than over the target.</summary>
    private static ZoomBadge? Badge(ZoomPart part, ZoomView zoom, ScreenLayout screens)
    {
        var (region, centre) = (zoom.Region, part.Region.Centre);
        var size = (int)((zoom.Depth == 0 ? QuietBadgeSize : BadgeSize) * screens.ScreenAt(centre).Scale);
        var isBeside = Math.Min(region.Width, region.Height) < 4 * size;
        if (isBeside)
        {
            var reach = size * 5 / 4;
            centre = part.Command switch
            {
                Command.Left => centre with { X = region.X - reach },
                Command.Right => centre with { X = region.Right + reach },
                Command.Up => centre with { Y = region.Y - reach },
                _ => centre with { Y = region.Bottom + reach },
            };
        }
        var square = new PixelRect(centre.X - size / 2, centre.Y - size / 2, size, size).KeptInside(
            screens.ScreenAt(centre).Bounds
        );
        return isBeside && square.Overlaps(region) ? null : new ZoomBadge(square, part);
    }
}
