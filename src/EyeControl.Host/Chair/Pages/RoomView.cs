using System.Globalization;
using System.Numerics;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using EyeControl.Actuators.Wheelchair.Practice;
using EyeControl.Host.App;
using EyeControl.Host.App.Controls;

namespace EyeControl.Host.Chair.Pages;

/// <summary>The practice room and the chair, seen from above.</summary>
internal sealed class RoomView : Control
{
    private const double WallMetres = 0.08;

    public static readonly StyledProperty<PracticeRun?> RunProperty = AvaloniaProperty.Register<RoomView, PracticeRun?>(
        nameof(Run)
    );

    static RoomView() => AffectsRender<RoomView>(RunProperty);

    public RoomView() => ActualThemeVariantChanged += (_, _) => InvalidateVisual();

    public PracticeRun? Run
    {
        get => GetValue(RunProperty);
        set => SetValue(RunProperty, value);
    }

    private double PixelsPerMetre =>
        Math.Min(Bounds.Width / (Room.Width + WallMetres), Bounds.Height / (Room.Depth + WallMetres));

    public override void Render(DrawingContext context)
    {
        if (Run is not { } run)
        {
            return;
        }
        DrawFloor(context);
        var trail = new Pen(this.Brush("Accent"), 2, DashStyle.Dash);
        context.DrawGeometry(null, trail, new PolylineGeometry(run.Trail.Append(run.Position).Select(At), false));
        var walls = new Pen(this.Brush("Ink"), WallMetres * PixelsPerMetre, lineCap: PenLineCap.Square);
        foreach (var wall in Room.Walls)
        {
            context.DrawLine(walls, At(wall.From), At(wall.To));
        }
        DrawChair(context, run);
    }

    protected override AutomationPeer OnCreateAutomationPeer() => new PicturePeer(this);

    private void DrawFloor(DrawingContext context)
    {
        context.FillRectangle(this.Brush("Surface"), new Rect(At(new(0, Room.Depth)), At(new(Room.Width, 0))));
        var tiles = new Pen(this.Brush("Line"));
        for (var metre = 1; metre < Room.Width; metre++)
        {
            context.DrawLine(tiles, At(new(metre, 0)), At(new(metre, Room.Depth)));
        }
        for (var metre = 1; metre < Room.Depth; metre++)
        {
            context.DrawLine(tiles, At(new(0, metre)), At(new(Room.Width, metre)));
        }
        var radius = Room.GoalRadius * PixelsPerMetre;
        context.DrawEllipse(this.Brush("GoodSoft"), new Pen(this.Brush("Good"), 2), At(Room.Goal), radius, radius);
        Label(context, "Stop here", Room.Goal - new Vector2(0, Room.GoalRadius + 0.2f), "Good");
        Label(context, "Start", Room.Start - new Vector2(0, Room.ChairRadius + 0.2f), "Muted");
    }

    // Drawn in metres, facing right, inside the circle that meets the walls.
    private void DrawChair(DrawingContext context, PracticeRun run)
    {
        var centre = At(run.Position);
        using var placed = context.PushTransform(
            Matrix.CreateScale(PixelsPerMetre, PixelsPerMetre)
                * Matrix.CreateRotation(-run.HeadingRadians)
                * Matrix.CreateTranslation(centre.X, centre.Y)
        );
        var (ink, accent) = (this.Brush("Ink"), this.Brush("Accent"));
        context.DrawEllipse(
            this.Brush("AccentSoft"),
            new Pen(accent, 0.015),
            default,
            Room.ChairRadius,
            Room.ChairRadius
        );
        context.DrawRectangle(ink, null, new Rect(-0.17, -0.27, 0.32, 0.07), 0.03, 0.03);
        context.DrawRectangle(ink, null, new Rect(-0.17, 0.2, 0.32, 0.07), 0.03, 0.03);
        context.DrawRectangle(accent, null, new Rect(-0.2, -0.18, 0.44, 0.36), 0.07, 0.07);
        Point[] arrow = [new(0.17, 0), new(-0.1, 0.11), new(-0.03, 0), new(-0.1, -0.11)];
        context.DrawGeometry(this.Brush("OnAccent"), null, new PolylineGeometry(arrow, true));
    }

    private void Label(DrawingContext context, string words, Vector2 centre, string brush)
    {
        var font = new Typeface(TextElement.GetFontFamily(this), weight: FontWeight.SemiBold);
        var text = new FormattedText(
            words,
            CultureInfo.InvariantCulture,
            FlowDirection.LeftToRight,
            font,
            14,
            this.Brush(brush)
        );
        context.DrawText(text, At(centre) - new Point(text.Width / 2, text.Height / 2));
    }

    private Point At(Vector2 metres) =>
        new(
            Bounds.Width / 2 + (metres.X - Room.Width / 2) * PixelsPerMetre,
            Bounds.Height / 2 - (metres.Y - Room.Depth / 2) * PixelsPerMetre
        );
}
