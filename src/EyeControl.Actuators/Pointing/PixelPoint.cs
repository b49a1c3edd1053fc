using EyeControl.Actuators.Bindings;

namespace EyeControl.Actuators.Pointing;

/// <summary>A place on the desktop in physical pixels. Screens left of or above the main one have negative places.</summary>
internal readonly record struct PixelPoint(int X, int Y)
{
    public double DistanceTo(PixelPoint other) => double.Hypot(X - other.X, Y - other.Y);

    public PixelPoint Moved(Command direction, int pixels) =>
        direction switch
        {
            Command.Left => new(X - pixels, Y),
            Command.Right => new(X + pixels, Y),
            Command.Up => new(X, Y - pixels),
            _ => new(X, Y + pixels),
        };
}
