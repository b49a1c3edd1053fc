using System.Numerics;

namespace EyeControl.Actuators.Wheelchair.Practice;

internal readonly record struct Wall(Vector2 From, Vector2 To)
{
    public float MetresFrom(Vector2 point)
    {
        var along = To - From;
        var share = Math.Clamp(Vector2.Dot(point - From, along) / along.LengthSquared(), 0, 1);
        return Vector2.Distance(point, From + share * along);
    }
}

/// <summary>The practice course, in metres from the bottom left corner: two rooms with a doorway between them.</summary>
internal static class Room
{
    public const float Width = 7;
    public const float Depth = 4.5f;
    public const float DoorwayWidth = 1;
    public const float ChairRadius = 0.33f;
    public const float GoalRadius = 0.6f;

    public static Vector2 Start { get; } = new(1.3f, 0.9f);

    public static Vector2 Doorway { get; } = new(3.5f, 3.1f);

    public static Vector2 Goal { get; } = new(5.7f, 1.2f);

    public static IReadOnlyList<Wall> Walls { get; } =
    [
        new(new(0, 0), new(Width, 0)),
        new(new(Width, 0), new(Width, Depth)),
        new(new(Width, Depth), new(0, Depth)),
        new(new(0, Depth), new(0, 0)),
        new(Doorway with { Y = 0 }, Doorway with { Y = Doorway.Y - DoorwayWidth / 2 }),
        new(Doorway with { Y = Depth }, Doorway with { Y = Doorway.Y + DoorwayWidth / 2 }),
    ];

    public static bool HasSpaceAt(Vector2 centre) => Walls.All(wall => wall.MetresFrom(centre) >= ChairRadius);
}
