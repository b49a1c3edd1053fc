using Avalonia.Controls;
using Avalonia.Markup.Xaml.MarkupExtensions;
using EyeControl.Actuators.Pointing;
using EyeControl.Host.App.Native;

namespace EyeControl.Host.App.Overlay;

/// <summary>A bare window above all others that never takes the focus, placed in physical desktop pixels.</summary>
internal sealed class PassiveWindow : Window
{
    private readonly IPassiveSurface? _surface;
    private PixelRect _area;
    private PixelRect[] _shape = [];

    public PassiveWindow(string title, Control content, bool letsClicksThrough = true)
    {
        (Title, Content) = (title, content);
        WindowDecorations = WindowDecorations.None;
        (Topmost, ShowActivated, ShowInTaskbar, CanResize, Focusable) = (true, false, false, false, false);
        (Width, Height) = (1, 1);
        // Seen only at the rim of rounded corners.
        this[!BackgroundProperty] = new DynamicResourceExtension("Rail");
        _surface = PassiveSurfaces.Attach(this, letsClicksThrough);
        ScalingChanged += (_, _) => Place();
        Closed += (_, _) => _surface?.Dispose();
    }

    /// <summary>Covers an area with only these parts of the window, all in desktop pixels. With no part it hides.</summary>
    public void ShowAt(PixelRect area, IEnumerable<PixelRect> parts)
    {
        PixelRect[] shape =
        [
            .. parts
                .Select(area.Intersect)
                .Where(part => !part.IsEmpty)
                .Select(part => part with { X = part.X - area.X, Y = part.Y - area.Y }),
        ];
        if (shape.Length == 0)
        {
            Hide();
            return;
        }
        if (IsVisible && area == _area && shape.SequenceEqual(_shape))
        {
            return;
        }
        (_area, _shape) = (area, shape);
        _surface?.SetShape(shape);
        Place();
        Show();
    }

    public void Raise()
    {
        if (IsVisible)
        {
            _surface?.Raise();
        }
    }

    private void Place()
    {
        Position = new Avalonia.PixelPoint(_area.X, _area.Y);
        (Width, Height) = (_area.Width / RenderScaling, _area.Height / RenderScaling);
    }
}
