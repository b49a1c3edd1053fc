using System.Runtime.InteropServices;

namespace EyeControl.Host.Platform;

/// <summary>
/// ICU, without which .NET on Linux aborts. EyeControl needs it only to order accented letters on the keyboard and to
/// compose them in word lists, so a system that lacks it is no reason to stop.
/// </summary>
internal static class UnicodeLibrary
{
    private const int OldestVersion = 60;
    private const int NewestVersion = 99;

    public static bool IsMissing { get; private set; }

    /// <summary>Must come before the first use of a culture, which is when the runtime looks for the library.</summary>
    public static void DoWithoutIfMissing()
    {
        IsMissing = OperatingSystem.IsLinux() && !IsInstalled();
        if (IsMissing)
        {
            AppContext.SetSwitch("System.Globalization.Invariant", true);
            AppContext.SetSwitch("System.Globalization.PredefinedCulturesOnly", false);
        }
    }

    private static bool IsInstalled()
    {
        for (var version = OldestVersion; version <= NewestVersion; version++)
        {
            // Even formatting the number would ask for a culture.
            var digits = new string([(char)('0' + version / 10), (char)('0' + version % 10)]);
            if (NativeLibrary.TryLoad("libicui18n.so." + digits, out _))
            {
                return true;
            }
        }
        return false;
    }
}
