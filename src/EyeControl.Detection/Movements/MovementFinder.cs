using System.Runtime.InteropServices;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>Watches the motion and offers every movement that may be a gesture, a moment after it ends.</summary>
internal sealed class MovementFinder(MotionHistory history, MovementSettings settings)
{
    private readonly AxisMovementFinder _horizontal = new(history, Axis.Horizontal, settings);
    private readonly AxisMovementFinder _vertical = new(history, Axis.Vertical, settings);
    private readonly BurstFinder? _bursts = settings.BurstLevel is { } level ? new(history, level) : null;
    private readonly List<Movement> _due = new(16);

    public bool IsMuscleActive => _bursts?.IsActive ?? false;

    /// <summary>Adds one tick to the history and returns the movements that are due with it.</summary>
    public ReadOnlySpan<Movement> Advance(in Motion motion)
    {
        history.Add(motion);
        _due.Clear();
        _horizontal.Advance(_due);
        _vertical.Advance(_due);
        if (_bursts is not null && _bursts.Advance(out var burst))
        {
            _due.Add(burst);
        }
        return CollectionsMarshal.AsSpan(_due);
    }
}
