using Avalonia.Controls;

namespace EyeControl.Host.App.Shell;

internal sealed partial class StatusBar : UserControl
{
    public StatusBar() => InitializeComponent();
}
