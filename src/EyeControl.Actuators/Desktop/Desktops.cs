using EyeControl.Acquisition;
using EyeControl.Actuators.Desktop.Linux;
using EyeControl.Actuators.Desktop.Windows;

namespace EyeControl.Actuators.Desktop;

/// <param name="Works">Whether every program can be given input.</param>
/// <param name="Sentence">What was found, and the remedy when something is wrong.</param>
internal sealed record DesktopReport(bool Works, string Sentence);

/// <summary>Finds the way to this computer's pointer and keyboard.</summary>
internal static class Desktops
{
    public const string PauseKeyTaken =
        "Another program has taken the Pause key and Ctrl+Alt+P; close it, or use 'eyecontrol pause'.";

    /// <summary>Takes control, first releasing whatever a crashed run left held. An InputException says what is missing.</summary>
    public static IDesktop Open(Action<string> notify) => new DesktopDriver(() => OpenBackend(notify), notify);

    /// <summary>Checks that input could be injected, without injecting any.</summary>
    public static DesktopReport Probe()
    {
        try
        {
            var notices = new List<string>();
            using var backend = OpenBackend(notices.Add);
            var screens = backend
                .ReadScreens()
                .Screens.Select(screen => $"{screen.Bounds.Width} x {screen.Bounds.Height}");
            var found = $"Pointer and keys go through {backend.Name}, on {string.Join(" and ", screens)}.";
            // A running EyeControl holds the pause key, which is no fault.
            return new DesktopReport(
                notices.All(notice => notice == PauseKeyTaken),
                string.Join(' ', [found, .. notices])
            );
        }
        catch (InputException missing)
        {
            return new DesktopReport(false, missing.Message);
        }
    }

    private static IInputBackend OpenBackend(Action<string> notify) =>
        OperatingSystem.IsWindows() ? new SendInputBackend(notify)
        : OperatingSystem.IsLinux() ? LinuxDesktop.Open(Environment.GetEnvironmentVariable, notify)
        : throw new InputException("The pointer can be controlled only on Windows and Linux; use --dry-run here.");
}
