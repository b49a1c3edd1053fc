using Avalonia.Controls;
using Avalonia.Threading;

namespace EyeControl.Host.App.Shell;

internal sealed partial class MainWindow : Window
{
    public MainWindow(ShellViewModel shell)
    {
        DataContext = shell;
        InitializeComponent();
        var timer = new DispatcherTimer(TimeSpan.FromSeconds(1.0 / 15), DispatcherPriority.Background, (_, _) =>
            shell.Refresh()
        );
        Closed += (_, _) =>
        {
            timer.Stop();
            shell.Dispose();
        };
    }
}
