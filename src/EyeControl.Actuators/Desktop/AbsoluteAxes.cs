using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Desktop;

/// <summary>Positions as an absolute pointing device gives them: 0 to 65535 across all screens together.</summary>
internal static class AbsoluteAxes
{
    public const int Steps = 65536;

    public static (int X, int Y) Of(PixelPoint point, PixelRect desktop)
    {
        var inside = desktop.Nearest(point);
        return (Scale(inside.X - desktop.X, desktop.Width), Scale(inside.Y - desktop.Y, desktop.Height));
    }

    // A little way into the pixel, so that it is the one hit whether the desktop rounds down or to the nearest.
    private static int Scale(int pixel, int pixels) => (int)Math.Ceiling((pixel + 0.125) * Steps / pixels);
}
