using System.Runtime.InteropServices;
using EyeControl.Acquisition;
using SkiaSharp;

namespace EyeControl.Host.Platform;

/// <summary>What the windows need from a Linux system. The toolkit crashes on each missing piece, so they are checked first.</summary>
internal static class WindowLibraries
{
    private static readonly (string File, string DebianPackage)[] Needed =
    [
        ("libX11.so.6", "libx11-6"),
        ("libICE.so.6", "libice6"),
        ("libSM.so.6", "libsm6"),
        ("libXext.so.6", "libxext6"),
        ("libXi.so.6", "libxi6"),
        ("libXrandr.so.2", "libxrandr2"),
        ("libXcursor.so.1", "libxcursor1"),
        ("libXfixes.so.3", "libxfixes3"),
        ("libfontconfig.so.1", "libfontconfig1"),
    ];

    /// <summary>Checks nothing where there is no X display to open a window on.</summary>
    /// <exception cref="InputException">A library is missing, or there is no font.</exception>
    public static void Require(Action<string> warn)
    {
        if (!OperatingSystem.IsLinux() || string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")))
        {
            return;
        }
        if (Array.FindAll(Needed, library => !NativeLibrary.TryLoad(library.File, out _)) is [_, ..] missing)
        {
            throw Lacking("system libraries", string.Join(' ', missing.Select(library => library.DebianPackage)));
        }
        if (!HasFont())
        {
            throw Lacking("fonts", "fonts-dejavu-core");
        }
        if (UnicodeLibrary.IsMissing)
        {
            warn(
                "The ICU library is missing, so accented letters come last on the keyboard; install libicu to mend that."
            );
        }
    }

    // The embedded font does not make up for a system that has none.
    private static bool HasFont() => SKFontManager.Default.FontFamilyCount > 0;

    private static InputException Lacking(string what, string packages) =>
        new(
            $"The windows cannot open because {what} are missing; on Debian or Ubuntu, run 'sudo apt install {packages}'."
        );
}
