using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;

namespace EyeControl.Host.App.Controls;

/// <summary>An icon in the colour of the text around it.</summary>
internal sealed class Glyph : Control
{
    public static readonly StyledProperty<string?> DataProperty = AvaloniaProperty.Register<Glyph, string?>(
        nameof(Data)
    );

    private const double GridSize = 24;

    static Glyph()
    {
        AffectsRender<Glyph>(DataProperty, TextElement.ForegroundProperty);
        WidthProperty.OverrideDefaultValue<Glyph>(22);
        HeightProperty.OverrideDefaultValue<Glyph>(22);
    }

    /// <summary>A path to be stroked on a 24 by 24 grid.</summary>
    public string? Data
    {
        get => GetValue(DataProperty);
        set => SetValue(DataProperty, value);
    }

    public static void Draw(DrawingContext context, string data, Rect square, IBrush? ink, double thickness = 2.1)
    {
        var scale = square.Width / GridSize;
        using var placed = context.PushTransform(
            Matrix.CreateScale(scale, scale) * Matrix.CreateTranslation(square.X, square.Y)
        );
        context.DrawGeometry(
            null,
            new Pen(ink, thickness, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round),
            Geometry.Parse(data)
        );
    }

    public override void Render(DrawingContext context)
    {
        if (!string.IsNullOrEmpty(Data))
        {
            Draw(context, Data, new Rect(Bounds.Size), TextElement.GetForeground(this));
        }
    }
}
