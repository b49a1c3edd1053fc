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
}
