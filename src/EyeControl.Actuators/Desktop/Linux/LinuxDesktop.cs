using EyeControl.Acquisition;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>Chooses between XTest, for X11, and uinput, for Wayland.</summary>
internal static class LinuxDesktop
{
    private static readonly string[] UnicodeEntryMethods = ["GNOME", "ibus", "fcitx"];

    public static IInputBackend Open(
        Func<string, string?> environment,
        Action<string> notify,
        string uinputPath = "/dev/uinput"
    )
    {
        var displayName = environment("DISPLAY");
        if (string.IsNullOrEmpty(environment("WAYLAND_DISPLAY")))
        {
            return string.IsNullOrEmpty(displayName)
                ? throw new InputException(
                    "There is no desktop to control, since DISPLAY is not set; start from a desktop session, or use --dry-run."
                )
                : OpenXTest(displayName, notify);
        }
        var inputMethod = $"{environment("XDG_CURRENT_DESKTOP")} {environment("XMODIFIERS")}";
        try
        {
            var (keyboard, pointer) = UinputDevices.Create(uinputPath);
            return new UinputBackend(keyboard, pointer, TryXWayland(displayName))
            {
                HasUnicodeEntry = UnicodeEntryMethods.Any(name =>
                    inputMethod.Contains(name, StringComparison.OrdinalIgnoreCase)
                ),
            };
        }
        catch (InputException refusal) when (!string.IsNullOrEmpty(displayName))
        {
            var fallback = OpenXTest(displayName, notify);
            notify($"{refusal.Message} Until then, only X11 programs can be controlled.");
            return fallback;
        }
    }

    private static XTestBackend OpenXTest(string displayName, Action<string> notify)
    {
        var display = XDisplay.Open(displayName);
        try
        {
            var backend = new XTestBackend(display);
            if (!display.GrabPauseKeys())
            {
                notify(Desktops.PauseKeyTaken);
            }
            return backend;
        }
        catch (InputException)
        {
            display.Dispose();
            throw;
        }
    }

    // Wayland tells a program neither the screens nor the keyboard's layout, but its X server does.
    private static XDisplay? TryXWayland(string? displayName)
    {
        try
        {
            var display = string.IsNullOrEmpty(displayName) ? null : XDisplay.Open(displayName);
            display?.GrabPauseKeys();
            return display;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
