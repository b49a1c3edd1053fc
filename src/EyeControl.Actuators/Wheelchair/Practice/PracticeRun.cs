using System.Collections.Immutable;
using System.Numerics;

namespace EyeControl.Actuators.Wheelchair.Practice;

/// <summary>Where the simulated chair is, and how the attempt at the course has gone.</summary>
internal sealed record PracticeRun
{
    public Vector2 Position { get; init; } = Room.Start;

    /// <summary>Anticlockwise from the room's long side.</summary>
    public double HeadingRadians { get; init; } = Math.PI / 2;

    public double MetresPerSecond { get; init; }

    public ImmutableList<Vector2> Trail { get; init; } = [Room.Start];

    public int Bumps { get; init; }

    /// <summary>The time spent armed, up to the finish.</summary>
    public double Seconds { get; init; }

    /// <summary>The chair has come to rest on the goal.</summary>
    public bool IsFinished { get; init; }

    public bool IsThroughDoorway => Position.X > Room.Doorway.X + Room.ChairRadius;
}
