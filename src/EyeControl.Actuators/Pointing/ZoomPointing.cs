using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Pointing;

/// <summary>Each direction narrows a region and takes the pointer to its centre. A place always has the same gestures.</summary>
internal sealed class ZoomPointing(ModeContext context, Action openPanel) : IPointing
{
    private const double NudgePixels = 4;

    private readonly Stack<(PixelRect Region, PixelPoint Pointer)> _earlier = [];
    private PixelRect _region = context.Screens.Bounds;

    private IReadOnlyList<(Command Direction, PixelRect Region)> Parts =>
        ZoomGrid.Split(_region, context.Scheme.Directions, context.Screens);

    public IEnumerable<Offer> Offers(double timeSeconds)
    {
        var parts = Parts;
        foreach (var (direction, part) in parts)
        {
            yield return new Offer(direction, $"Zoom {WayTo(part)}", () => Narrow(part));
        }
        foreach (var direction in parts.Count == 0 ? context.Scheme.Directions : [])
        {
            yield return new Offer(direction, $"Nudge {direction.ToString().ToLowerInvariant()}", () =>
                Nudge(direction)
            );
        }
        if (_earlier.Count > 0)
        {
            yield return new Offer(Command.Back, "Zoom out", Widen);
        }
    }

    public IEnumerable<Choice> PanelChoices() => _earlier.Count > 0 ? [new("Zoom out", Widen, Weight: 2)] : [];

    public void SettleAt(double timeSeconds) { }

    public bool Tick() => false;

    public void Freeze() { }

    public ControlView Describe(ControlView view) =>
        view with
        {
            Zoom = new ZoomView(
                _region,
                _earlier.Count,
                [
                    .. from part in Parts
                    join hint in view.Hints on part.Direction equals hint.Command
                    select new ZoomPart(part.Direction, hint.Gesture, part.Region, hint.IsHighlighted),
                ]
            ),
        };

    private string WayTo(PixelRect part)
    {
        var (right, down) = (part.Centre.X - _region.Centre.X, part.Centre.Y - _region.Centre.Y);
        return Math.Abs(right) <= 1 && Math.Abs(down) <= 1 ? "in"
            : Math.Abs(right) >= Math.Abs(down) ? (right < 0 ? "left" : "right")
            : (down < 0 ? "up" : "down");
    }

    private void Narrow(PixelRect part)
    {
        _earlier.Push((_region, context.Pointer));
        _region = part;
        context.MoveTo(context.Screens.Nearest(part.Centre));
        if (Parts.Count == 0 && !(context.Scheme.Has(Command.Select) && context.Scheme.Has(Command.Back)))
        {
            openPanel();
        }
    }

    private void Nudge(Command direction)
    {
        var pixels = (int)Math.Round(NudgePixels * context.Screens.ScreenAt(context.Pointer).Scale);
        var to = context.Screens.Nearest(context.Pointer.Moved(direction, pixels));
        _region = _region with { X = to.X - _region.Width / 2, Y = to.Y - _region.Height / 2 };
        context.MoveTo(to);
    }

    private void Widen()
    {
        (_region, var pointer) = _earlier.Pop();
        context.MoveTo(pointer);
    }
}
