using Avalonia.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Setup;

internal sealed partial class ElectrodesStep : UserControl, IPage
{
    public ElectrodesStep() => InitializeComponent();
}
