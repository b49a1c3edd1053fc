using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;

namespace EyeControl.Actuators.Pointing;

internal enum ClickKind
{
    Left,
    Double,
    Right,
    Drag,
}

/// <summary>Clicks and drags. The button of a drag is the only thing that is ever held down.</summary>
internal sealed class PointerButtons(ModeContext context)
{
    private const double LongestDragSeconds = 120;

    private double _dragSinceSeconds;

    /// <summary>What the next click will be. After it, clicks are plain again.</summary>
    public ClickKind Next { get; set; }

    public bool IsDragging { get; private set; }

    public double LastClickSeconds { get; private set; } = double.NegativeInfinity;

    public PixelPoint LastClickPlace { get; private set; }

    public string LabelOf(ClickKind kind) =>
        kind switch
        {
            _ when IsDragging => "Drop",
            ClickKind.Double => "Double click",
            ClickKind.Right => "Right click",
            ClickKind.Drag => "Drag",
            _ => "Click",
        };

    /// <summary>Clicks at the pointer; during a drag, any click drops.</summary>
    public void Click(ClickKind kind)
    {
        var (x, y) = context.Pointer;
        context.ClickCount++;
        Next = ClickKind.Left;
        if (IsDragging)
        {
            Release();
        }
        else if (kind == ClickKind.Drag)
        {
            (IsDragging, _dragSinceSeconds) = (true, context.TimeSeconds);
            context.Emit(new ButtonAction(PointerButton.Left, IsDown: true, x, y));
        }
        else
        {
            (LastClickSeconds, LastClickPlace) = (context.TimeSeconds, context.Pointer);
            var button = kind == ClickKind.Right ? PointerButton.Right : PointerButton.Left;
            context.Emit(new ClickAction(button, x, y, kind == ClickKind.Double ? 2 : 1));
        }
    }

    public void Tick()
    {
        if (IsDragging && context.TimeSeconds - _dragSinceSeconds > LongestDragSeconds)
        {
            Release();
        }
    }

    public void Release()
    {
        (Next, LastClickSeconds) = (ClickKind.Left, double.NegativeInfinity);
        if (IsDragging)
        {
            IsDragging = false;
            context.Emit(new ButtonAction(PointerButton.Left, IsDown: false, context.Pointer.X, context.Pointer.Y));
        }
    }
}
