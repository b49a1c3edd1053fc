using System.Runtime.InteropServices;

namespace EyeControl.Host.App.Native.Windows;

internal static partial class WindowsConsole
{
    private const int Hidden = 0;

    /// <summary>Opened from the desktop, the program gets a console of its own, and closing that would end it.</summary>
    public static void HideUnlessShared()
    {
        if (OperatingSystem.IsWindows() && GetConsoleProcessList(out _, capacity: 1) == 1)
        {
            _ = ShowWindow(GetConsoleWindow(), Hidden);
        }
    }

    [LibraryImport("kernel32")]
    private static partial uint GetConsoleProcessList(out uint firstProcessId, uint capacity);

    [LibraryImport("kernel32")]
    private static partial nint GetConsoleWindow();

    [LibraryImport("user32")]
    private static partial int ShowWindow(nint window, int command);
}
