using System.Runtime.InteropServices;

namespace EyeControl.Host.App.Native.X11;

internal static partial class X11Display
{
    public const string Library = "libX11.so.6";

    /// <summary>Whether DISPLAY names a server that lets us in. A stale one is as good as none.</summary>
    public static bool Answers()
    {
        if (
            string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY"))
            || !NativeLibrary.TryLoad(Library, out _)
        )
        {
            return false;
        }
        // This must come before any other Xlib call in the process.
        _ = XInitThreads();
        // It is left open, because a server may reset when its last client leaves.
        return XOpenDisplay(0) != 0;
    }

    [LibraryImport(Library)]
    public static partial nint XOpenDisplay(nint name);

    [LibraryImport(Library)]
    private static partial int XInitThreads();
}
