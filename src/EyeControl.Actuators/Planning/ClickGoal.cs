using System.Globalization;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Planning;

/// <summary>Makes a left click near a point, by zooming or gliding.</summary>
internal sealed class ClickGoal(PixelPoint target, double tolerancePixels = 8) : IGoal
{
    private const string Click = "Click";

    private readonly GlidePilot _pilot = new(target, tolerancePixels);

    public ModeKind StartMode => ModeKind.Cursor;

    public bool IsReached { get; private set; }

    public string Description => string.Create(CultureInfo.InvariantCulture, $"click at {target.X},{target.Y}");

    /// <summary>How many clicks landed elsewhere, or were of the wrong kind.</summary>
    public int WrongClickCount { get; private set; }

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (action is ClickAction click)
        {
            var isRight = click is { Button: PointerButton.Left, Count: 1 } && IsNear(new PixelPoint(click.X, click.Y));
            IsReached |= isRight;
            WrongClickCount += isRight ? 0 : 1;
        }
    }

    public Gesture? Next(ControlView view)
    {
        if (view.Mode != ModeKind.Cursor || view.IsAsking)
        {
            return view.Toward(ModeKind.Cursor);
        }
        var command =
            view.Board is not null ? OnPanel(view)
            : view.Glide is { Direction: not Command.None } glide ? _pilot.Stop(view, glide.Direction)
            : IsNear(view.Pointer) && view.CommandFor("Menu") == Command.Select ? null
            : IsNear(view.Pointer) && view.Hints.Any(hint => hint.Command == Command.Select) ? Command.Select
            : IsNear(view.Pointer) && view.CommandFor("Choose") is { } choose ? choose
            : view.Zoom is { } zoom ? Zoom(view, zoom)
            : view.Glide is not null ? _pilot.Start(view)
            : throw new InputException($"A click-only profile cannot {Description}; switch click_only off.");
        return IsReached ? null : view.Give(command);
    }

    private bool IsNear(PixelPoint point) => point.DistanceTo(target) <= tolerancePixels;

    private Command? OnPanel(ControlView view)
    {
        if (view.Title == "Scrolling")
        {
            return view.CommandFor("Done") ?? view.CommandToward("Done") ?? view.CommandOut();
        }
        var wanted = IsNear(view.Pointer)
            ? view.CommandFor(Click) ?? view.CommandToward(Click) ?? view.CommandToward("Drop")
            : view.CommandToward("Turn") ?? view.CommandToward("Start over");
        return wanted ?? view.CommandOut();
    }

    private Command? Zoom(ControlView view, ZoomView zoom)
    {
        if (zoom.Parts.FirstOrDefault(part => part.Region.Contains(target)) is { } part)
        {
            return part.Command;
        }
        if (zoom.Depth == 0)
        {
            throw new InputException(
                $"No screen holds the point, so the person cannot {Description}; choose one on a screen."
            );
        }
        // Without Back, the way to start over is the panel at the end of the zoom.
        return view.CommandFor("Zoom out") ?? view.Hints.FirstOrDefault(hint => hint.Command.IsDirection())?.Command;
    }
}
