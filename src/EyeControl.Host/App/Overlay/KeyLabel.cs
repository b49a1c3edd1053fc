namespace EyeControl.Host.App.Overlay;

/// <summary>Keys in a group share one size, so one long phrase on one line would make them all too small to read.</summary>
internal static class KeyLabel
{
    private const int LongestOneLine = 16;
    private const int LongestShown = 40;

    /// <summary>A long label on two lines, parted at the space nearest its middle; a very long one is cut short.</summary>
    public static string Fold(string label)
    {
        var shown = label.Length > LongestShown ? $"{label[..(LongestShown - 1)].TrimEnd()}…" : label;
        var spaces = Enumerable.Range(0, shown.Length).Where(index => shown[index] == ' ').ToArray();
        if (shown.Length <= LongestOneLine || spaces.Length == 0)
        {
            return shown;
        }
        var middle = spaces.MinBy(index => Math.Abs(2 * index - shown.Length));
        return $"{shown[..middle]}\n{shown[(middle + 1)..]}";
    }
}
