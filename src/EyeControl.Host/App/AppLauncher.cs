using Avalonia;
using Avalonia.Controls;
using Avalonia.Threading;
using EyeControl.Actuators.Modes;
using EyeControl.Host.App.Native.X11;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Platform;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.App;

/// <summary>Runs the windows on the calling thread.</summary>
internal static class AppLauncher
{
    private static readonly TimeSpan UsualFrame = TimeSpan.FromSeconds(1.0 / 15);
    private static readonly TimeSpan CueFrame = TimeSpan.FromSeconds(1.0 / 40);

    public static bool HasDisplay => !OperatingSystem.IsLinux() || X11Display.Answers();

    /// <summary>Starts the rig's session once it can be seen, and returns when it ends or the caregiver quits.</summary>
    public static void Run(SessionRig rig, string? profilePath)
    {
        WindowLibraries.Require(rig.Session.Notify);
        StartAvalonia();
        using var context = new PageContext(HomeFolder.Default);
        context.Adopt(rig, profilePath);
        using var windows = new AppWindows(context);
        context.Open(CaregiverPages.SetUp);
        windows.Refresh();
        rig.Session.Start();
        // The program that has the focus is the one the user came to type into.
        Show(
            windows,
            inBackground: context.Seat.IsAtComputer && rig.Session.Snapshot.View.Mode != ModeKind.Wheelchair,
            () => !rig.Session.Completion.IsCompleted
        );
    }

    /// <summary>Software drawing starts sooner, needs half the memory, and works on every machine.</summary>
    public static void StartAvalonia() =>
        AppBuilder
            .Configure<EyeControlApplication>()
            .UsePlatformDetect()
            .With(
                new X11PlatformOptions
                {
                    RenderingMode = [X11RenderingMode.Software],
                    UseRetainedFramebuffer = true,
                    UseDBusMenu = false,
                    WmClass = "eyecontrol",
                }
            )
            .With(new Win32PlatformOptions { RenderingMode = [Win32RenderingMode.Software] })
            .WithInterFont()
            .SetupWithoutStarting();

    /// <param name="windows">What to show, and to refresh at every frame.</param>
    /// <param name="inBackground">Starts the main window minimised.</param>
    /// <param name="goesOn">Asked at every frame; false closes the app.</param>
    public static void Show(AppWindows windows, bool inBackground, Func<bool> goesOn)
    {
        using var closed = new CancellationTokenSource();
        windows.Main.Closed += (_, _) => closed.Cancel();
        windows.Main.ShowActivated = !inBackground;
        var timer = new DispatcherTimer { Interval = UsualFrame };
        timer.Tick += (_, _) =>
        {
            windows.Refresh();
            timer.Interval = windows.IsCalibrating ? CueFrame : UsualFrame;
            if (!goesOn())
            {
                windows.Main.Close();
            }
        };
        windows.Shell.Refresh();
        windows.Main.Show();
        if (inBackground)
        {
            // X11 ignores this until the window has been shown.
            windows.Main.WindowState = WindowState.Minimized;
        }
        timer.Start();
        Dispatcher.UIThread.MainLoop(closed.Token);
        timer.Stop();
    }
}
