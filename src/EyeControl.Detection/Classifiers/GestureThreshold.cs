using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Classifiers;

/// <summary>What one gesture looks like. A size of 1 is this person's typical glance, and a muscle level of 1 is rest.</summary>
internal sealed record GestureThreshold
{
    public Direction Direction { get; init; } = Direction.Any;

    public double TypicalSize { get; init; } = 1;

    /// <summary>Null when the gesture is not told by its size, as for a raise that is seen in the muscle.</summary>
    public double? SmallestSize { get; init; }

    public double? LargestSize { get; init; }

    /// <summary>Null for a gesture that has no return.</summary>
    public double? ShortestHoldSeconds { get; init; }

    public double? LongestHoldSeconds { get; init; }

    /// <summary>How far the other axis usually moves with it, as a share of its size.</summary>
    public double TypicalSideways { get; init; }

    public double SidewaysTolerance { get; init; } = 0.5;

    /// <summary>How far the eyes may wander while they are held, or miss their starting point, as a share of its size.</summary>
    public double WanderTolerance { get; init; } = 0.8;

    public double? SmallestMuscleLevel { get; init; }

    public double? LargestMuscleLevel { get; init; }

    /// <summary>Whether a movement has the form and direction of this gesture. No classifier accepts one that has not.</summary>
    public bool Admits(in Movement movement) =>
        Direction == Direction.Any
            ? movement.Kind != MovementKind.OutAndBack
            : (
                movement.Kind == (ShortestHoldSeconds is null ? MovementKind.OneWay : MovementKind.OutAndBack)
                && movement.DirectionOf() == Direction
            );

    public bool IsValid() =>
        Enum.IsDefined(Direction)
        && TypicalSize > 0
        && SidewaysTolerance > 0
        && WanderTolerance > 0
        && (SmallestSize ?? SmallestMuscleLevel) is not null
        && IsRange(SmallestSize, LargestSize)
        && IsRange(ShortestHoldSeconds, LongestHoldSeconds)
        && IsRange(SmallestMuscleLevel, LargestMuscleLevel);

    private static bool IsRange(double? low, double? high) => !(low <= 0 || high <= 0 || low >= high);
}
