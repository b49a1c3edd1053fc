using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Classifiers;

/// <summary>Which way a gesture first moves the signal. Closing the eyes looks like a look up.</summary>
internal enum Direction
{
    Left,
    Right,
    Up,
    Down,
    Any,
}

internal static class Directions
{
    public static Direction DirectionOf(this in Movement movement) =>
        (movement.Axis, movement.Sign) switch
        {
            (Axis.Horizontal, < 0) => Direction.Left,
            (Axis.Horizontal, _) => Direction.Right,
            (_, < 0) => Direction.Down,
            _ => Direction.Up,
        };

    public static Axis AxisOf(this Direction direction) =>
        direction <= Direction.Right ? Axis.Horizontal : Axis.Vertical;
}
