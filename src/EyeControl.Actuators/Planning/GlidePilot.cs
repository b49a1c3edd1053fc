using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Planning;

/// <summary>Steers a gliding pointer to a target, one axis at a time, by watching it.</summary>
internal sealed class GlidePilot(PixelPoint target, double tolerancePixels)
{
    private static readonly Command[] Ways = [Command.Left, Command.Up, Command.Right, Command.Down];

    private PixelPoint _lastSeen;
    private int _overshootCount;

    private double AxisTolerancePixels => tolerancePixels / Math.Sqrt(2);

    /// <summary>The command that starts the glide with furthest to go.</summary>
    public Command? Start(ControlView view)
    {
        _lastSeen = view.Pointer;
        return Ways.OrderByDescending(way => Ahead(view.Pointer, way))
            .Select(way => view.CommandFor($"Glide {way.ToString().ToLowerInvariant()}"))
            .FirstOrDefault(command => command is not null);
    }

    /// <summary>The command that stops the glide, once the pointer is as close as it will get.</summary>
    public Command? Stop(ControlView view, Command way)
    {
        var ahead = Ahead(view.Pointer, way);
        var stridePixels = view.Pointer.DistanceTo(_lastSeen);
        _lastSeen = view.Pointer;
        // No glide is shorter than the rest between two gestures. After overshooting twice, back off for a longer run.
        var runOnPixels = _overshootCount >= 2 ? 8 * tolerancePixels : 0;
        if (ahead + runOnPixels > stridePixels / 2)
        {
            return null;
        }
        var isLevel = Math.Abs(ahead) <= AxisTolerancePixels;
        _overshootCount = isLevel || runOnPixels > 0 ? 0 : _overshootCount + 1;
        var needsPanel =
            view.Pointer.DistanceTo(target) <= tolerancePixels
                ? view.CommandFor("Click") is null
                : isLevel && view.Hints.Count(hint => hint.Command.IsDirection()) < Ways.Length;
        return (needsPanel ? view.CommandFor("Stop and choose") : null)
            ?? (view.Pointer.DistanceTo(target) <= tolerancePixels ? view.CommandFor("Click") : null)
            ?? view.CommandFor("Stop");
    }

    /// <summary>How far the target lies in a direction; negative when it lies the other way.</summary>
    private int Ahead(PixelPoint from, Command way) =>
        (way.IsHorizontal() ? target.X - from.X : target.Y - from.Y) * (way <= Command.Up ? -1 : 1);
}
