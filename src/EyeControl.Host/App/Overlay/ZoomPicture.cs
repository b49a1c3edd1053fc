using Avalonia;
using Avalonia.Automation;
using Avalonia.Media;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Theme;
using PixelRect = EyeControl.Actuators.Pointing.PixelRect;

namespace EyeControl.Host.App.Overlay;

/// <summary>Draws the part of a zoom that falls on one screen, stretched over the whole control.</summary>
internal sealed class ZoomPicture : Picture
{
    private ZoomFigure _figure = ZoomFigure.Empty;
    private PixelRect _screen = new(0, 0, 1, 1);
    private bool _isScanning;

    public ZoomPicture() => AutomationProperties.SetName(this, "The part of the screen that each gesture chooses");

    public void Show(ZoomFigure figure, PixelRect screen, bool isScanning)
    {
        (_figure, _screen, _isScanning) = (figure, screen, isScanning);
        InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        using var placed = context.PushTransform(
            Matrix.CreateTranslation(-_screen.X, -_screen.Y)
                * Matrix.CreateScale(Bounds.Width / _screen.Width, Bounds.Height / _screen.Height)
        );
        var (dark, amber) = (this.Brush("Rail"), this.Brush("Amber"));
        foreach (var line in _figure.Lines)
        {
            context.FillRectangle(dark, line.ToRect());
        }
        foreach (var line in _figure.Lines)
        {
            context.FillRectangle(amber, line.Grown(-_figure.Rim).ToRect());
        }
        foreach (var (square, part) in _figure.Badges)
        {
            var isLit = !_isScanning || part.IsHighlighted;
            var face = square.ToRect();
            context.FillRectangle(dark, face, (float)face.Width / 4);
            context.FillRectangle(isLit ? amber : dark, face.Deflate(2 * _figure.Rim), (float)face.Width / 5);
            Glyph.Draw(
                context,
                isLit ? part.Gesture.Icon() : part.Command.Icon(),
                face.Deflate(face.Width / 6),
                isLit ? dark : amber,
                thickness: 2.8
            );
        }
    }
}
