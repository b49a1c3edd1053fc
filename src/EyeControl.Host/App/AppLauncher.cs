using Avalonia;
using Avalonia.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App;

/// <summary>Starts the windows on the calling thread, and returns when they have closed.</summary>
internal static class AppLauncher
{
    public static bool HasDisplay =>
        !OperatingSystem.IsLinux() || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY"));

    public static int Run()
    {
        AppBuilder.Configure<EyeControlApplication>().UsePlatformDetect().WithInterFont().SetupWithoutStarting();
        var window = new MainWindow(new ShellViewModel(new PageContext(), PageSets.Find()));
        Application.Current?.Run(window);
        return 0;
    }
}
