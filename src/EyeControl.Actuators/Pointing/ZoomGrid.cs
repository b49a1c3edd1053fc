using EyeControl.Actuators.Bindings;

namespace EyeControl.Actuators.Pointing;

/// <summary>Divides a region among the directions, so that the centre of each part lies that way from the region's.</summary>
internal static class ZoomGrid
{
    /// <summary>No point of a region this small, in logical pixels, is more than 8 from its centre.</summary>
    private const double FinestPixels = 10;

    /// <summary>The parts that a screen shows; none once the region is small enough.</summary>
    public static IReadOnlyList<(Command Direction, PixelRect Region)> Split(
        PixelRect region,
        IReadOnlyList<Command> directions,
        ScreenLayout screens
    )
    {
        var finest = FinestPixels * screens.ScreenAt(region.Centre).Scale;
        if (region.Width <= finest && region.Height <= finest)
        {
            return [];
        }
        var isWide = directions.Count == 4 ? region.Width >= region.Height : HasLeftAndRight(directions);
        var (first, last) = isWide ? (Command.Left, Command.Right) : (Command.Up, Command.Down);
        var frame = new Frame(region, isWide);
        (Command, PixelRect)[] parts = directions.Count switch
        {
            4 => InFour(frame, first, last),
            3 => InThree(frame, first, last, directions.First(side => side != first && side != last)),
            _ => InTwo(frame.Length > finest ? frame : new Frame(region, !isWide), first, last),
        };
        return [.. parts.Select(part => (part.Item1, screens.Crop(part.Item2))).Where(part => !part.Item2.IsEmpty)];
    }

    private static bool HasLeftAndRight(IReadOnlyList<Command> directions) =>
        directions.Contains(Command.Left) && directions.Contains(Command.Right);

    /// <summary>An H of equal areas: a strip at each end, and the middle in halves. A glance is worth two bits.</summary>
    private static (Command, PixelRect)[] InFour(Frame frame, Command first, Command last) =>
        [
            (first, frame.Part(0, 0.25)),
            (first.Turned(), frame.Part(0.25, 0.75, 0, 0.5)),
            (last, frame.Part(0.75, 1)),
            (last.Turned(), frame.Part(0.25, 0.75, 0.5, 1)),
        ];

    /// <summary>A T with its bar towards the odd direction; or, when that bar would be a sliver, three strips.</summary>
    private static (Command, PixelRect)[] InThree(Frame frame, Command first, Command last, Command odd)
    {
        if (frame.Length > 2 * frame.Breadth)
        {
            return
            [
                (first, frame.Part(0, 1 / 3.0)),
                (odd, frame.Part(1 / 3.0, 2 / 3.0)),
                (last, frame.Part(2 / 3.0, 1)),
            ];
        }
        var (bar, stem) = odd == first.Turned() ? (0.0, 0.5) : (0.5, 0.0);
        return
        [
            (first, frame.Part(0, 0.5, stem, stem + 0.5)),
            (odd, frame.Part(0, 1, bar, bar + 0.5)),
            (last, frame.Part(0.5, 1, stem, stem + 0.5)),
        ];
    }

    /// <summary>Halves along the pair's own axis until that is settled, and then along the other.</summary>
    private static (Command, PixelRect)[] InTwo(Frame frame, Command first, Command last) =>
        [(first, frame.Part(0, 0.5)), (last, frame.Part(0.5, 1))];

    /// <summary>A region measured along one axis and across it, in fractions.</summary>
    private readonly record struct Frame(PixelRect Region, bool IsAlongX)
    {
        public int Length => IsAlongX ? Region.Width : Region.Height;

        public int Breadth => IsAlongX ? Region.Height : Region.Width;

        public PixelRect Part(double from, double to, double acrossFrom = 0, double acrossTo = 1) =>
            IsAlongX
                ? PixelRect.FromEdges(X(from), Y(acrossFrom), X(to), Y(acrossTo))
                : PixelRect.FromEdges(X(acrossFrom), Y(from), X(acrossTo), Y(to));

        private int X(double fraction) => Region.X + (int)Math.Round(fraction * Region.Width);

        private int Y(double fraction) => Region.Y + (int)Math.Round(fraction * Region.Height);
    }
}
