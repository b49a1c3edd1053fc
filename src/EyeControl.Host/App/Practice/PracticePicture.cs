using Avalonia;
using Avalonia.Automation;
using Avalonia.Media;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Overlay;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Practice;

/// <summary>The practice scene at its own size: the pad, the way out and the target.</summary>
internal sealed class PracticePicture : Picture
{
    private PracticeScene? _scene;
    private bool _hasExit;

    public void Show(PracticeScene scene, bool hasExit)
    {
        if ((scene, hasExit) != (_scene, _hasExit))
        {
            (_scene, _hasExit) = (scene, hasExit);
            AutomationProperties.SetName(this, $"Practice area. Targets hit: {scene.Hits}. Typed: {scene.Text}");
            InvalidateVisual();
        }
    }

    public override void Render(DrawingContext context)
    {
        if (_scene is null)
        {
            return;
        }
        DrawPad(
            context,
            _scene.Text,
            _hasExit ? PracticeScene.Pad.ToRect() : PracticeScene.Pad.Union(PracticeScene.Exit).ToRect()
        );
        if (_hasExit)
        {
            context.DrawRectangle(this.Brush("Accent"), null, PracticeScene.Exit.ToRect(), 14, 14);
            DrawCentred(context, Words("Use the computer", 21, "OnAccent"), PracticeScene.Exit.ToRect().Center);
        }
        var target = _scene.Target.ToRect();
        foreach (var (ring, brush) in new[] { (3, "Series3"), (2, "Surface"), (1, "Series3") })
        {
            context.DrawEllipse(
                this.Brush(brush),
                null,
                target.Center,
                target.Width * ring / 6,
                target.Width * ring / 6
            );
        }
        DrawCentred(context, Words("Click me", 17, "Ink"), new Point(target.Center.X, target.Bottom + 16));
        if (_scene.LastMiss is { } miss)
        {
            Glyph.Draw(context, Icons.Close, new Rect(miss.X - 14, miss.Y - 14, 28, 28), this.Brush("Bad"));
        }
    }

    private void DrawPad(DrawingContext context, string text, Rect pad)
    {
        context.DrawRectangle(this.Brush("Surface"), Stroke("Edge", 1.5), pad, 14, 14);
        var words =
            text.Length == 0
                ? Words("Typing appears here", 24, "Muted", FontWeight.Normal)
                : Words(text, 24, "Ink", FontWeight.Medium);
        var room = pad.Deflate(new Thickness(18, 10));
        words.MaxTextWidth = room.Width;
        using var clipped = context.PushClip(room);
        context.DrawText(
            words,
            new Point(room.X, Math.Min(room.Center.Y - words.Height / 2, room.Bottom - words.Height))
        );
    }
}
