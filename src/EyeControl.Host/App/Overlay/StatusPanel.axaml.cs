using Avalonia;
using Avalonia.Controls;

namespace EyeControl.Host.App.Overlay;

/// <summary>The mode, the gesture just seen, what each gesture does next, and the signal's state.</summary>
internal sealed partial class StatusPanel : UserControl
{
    public StatusPanel()
    {
        DataContext = Model;
        InitializeComponent();
    }

    public OverlayViewModel Model { get; } = new();

    /// <summary>The size that the present words need, before any scaling.</summary>
    public Size NaturalSize()
    {
        UpdateLayout();
        Measure(Size.Infinity);
        return new Size(Width, Math.Max(1, DesiredSize.Height));
    }
}
