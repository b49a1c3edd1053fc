using System.Globalization;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;

namespace EyeControl.Host.App.Controls;

/// <summary>A control that draws itself from the palette, and that a screen reader meets as a named image.</summary>
internal abstract class Picture : Control
{
    protected Picture() => ActualThemeVariantChanged += (_, _) => InvalidateVisual();

    protected override AutomationPeer OnCreateAutomationPeer() => new PicturePeer(this);

    protected Pen Stroke(string brushName, double thickness) =>
        new(this.Brush(brushName), thickness, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);

    protected FormattedText Words(
        string text,
        double size,
        string brushName,
        FontWeight weight = FontWeight.SemiBold
    ) =>
        new(
            text,
            CultureInfo.InvariantCulture,
            FlowDirection.LeftToRight,
            new Typeface(TextElement.GetFontFamily(this), weight: weight),
            size,
            this.Brush(brushName)
        );

    protected static void DrawCentred(DrawingContext context, FormattedText words, Point centre) =>
        context.DrawText(words, centre - new Point(words.Width / 2, words.Height / 2));

    /// <summary>The transform that fits a drawing of this size into the middle of the control.</summary>
    protected Matrix Fit(Size drawing)
    {
        var scale = Math.Min(Bounds.Width / drawing.Width, Bounds.Height / drawing.Height);
        return Matrix.CreateScale(scale, scale)
            * Matrix.CreateTranslation(
                (Bounds.Width - drawing.Width * scale) / 2,
                (Bounds.Height - drawing.Height * scale) / 2
            );
    }
}
