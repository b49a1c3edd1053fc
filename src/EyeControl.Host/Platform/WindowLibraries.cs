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

    /// <exception cref="InputException">A library is missing.</exception>
    public static void Require()
    {
        var missing = OperatingSystem.IsLinux()
            ? Array.FindAll(Needed, library => !NativeLibrary.TryLoad(library.File, out _))
            : [];
        if (missing.Length > 0)
        {
            throw Lacking("system libraries", string.Join(' ', missing.Select(library => library.DebianPackage)));
        }
    }

    /// <exception cref="InputException">The system has no font. The embedded one does not make up for that.</exception>
    public static void RequireFont()
    {
        if (SKFontManager.Default.FontFamilyCount == 0)
        {
            throw Lacking("fonts", "fonts-dejavu-core");
        }
    }

    private static InputException Lacking(string what, string packages) =>
        new(
            $"The windows cannot open because {what} are missing; on Debian or Ubuntu, run 'sudo apt install {packages}'."
        );
}
