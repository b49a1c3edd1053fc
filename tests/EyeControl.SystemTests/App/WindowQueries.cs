using System.Globalization;
using System.Text.RegularExpressions;
using EyeControl.Actuators.Pointing;

namespace EyeControl.SystemTests.App;

/// <summary>What a separate X client can find out about windows.</summary>
internal static partial class WindowQueries
{
    public static bool Shows(this XServer screen, string titlePattern) =>
        screen.Run("xdotool", "search", "--onlyvisible", "--name", titlePattern).Length > 0;

    public static PixelRect AreaOf(this XServer screen, string window)
    {
        int[] numbers =
        [
            .. Measure().Matches(screen.Run("xwininfo", "-id", window)).Select(match => Number(match.Groups[1].Value)),
        ];
        return new PixelRect(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    public static IEnumerable<string> ChildWindows(this XServer screen, string window) =>
        ListedWindow().Matches(screen.Run("xwininfo", "-tree", "-id", window)).Select(match => match.Groups[1].Value);

    /// <summary>The process that owns the visible window of this title; null when there is none.</summary>
    public static int? OwnerOf(this XServer screen, string titlePattern) =>
        screen.Run("xdotool", "search", "--onlyvisible", "--name", titlePattern, "getwindowpid") is { Length: > 0 } id
            ? Number(id)
            : null;

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?:Absolute upper-left [XY]|Width|Height): +(-?\d+)")]
    private static partial Regex Measure();

    [GeneratedRegex(@"^ +(0x[0-9a-f]+) ", RegexOptions.Multiline)]
    private static partial Regex ListedWindow();
}
