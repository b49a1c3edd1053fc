using System.Globalization;
using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Desktop.Windows;

/// <summary>The numbers by which Windows names keys.</summary>
internal static class VirtualKeys
{
    public const int Pause = 0x13;
    private const int LeftWindows = 0x5B;

    private static readonly Dictionary<string, int> Named = new()
    {
        ["Backspace"] = 0x08,
        ["Tab"] = 0x09,
        ["Enter"] = 0x0D,
        ["Escape"] = 0x1B,
        ["Space"] = 0x20,
        ["PageUp"] = 0x21,
        ["PageDown"] = 0x22,
        ["End"] = 0x23,
        ["Home"] = 0x24,
        ["Left"] = 0x25,
        ["Up"] = 0x26,
        ["Right"] = 0x27,
        ["Down"] = 0x28,
        ["Insert"] = 0x2D,
        ["Delete"] = 0x2E,
    };

    public static IReadOnlyList<(KeyModifiers Modifier, int Key)> Modifiers { get; } =
    [
        (KeyModifiers.Ctrl, 0xA2),
        (KeyModifiers.Alt, 0xA4),
        (KeyModifiers.Shift, 0xA0),
        (KeyModifiers.Super, LeftWindows),
    ];

    /// <summary>The chord's keys, in the order in which they go down.</summary>
    public static int[] Of(KeyChord chord) =>
        [.. Modifiers.Where(each => chord.Modifiers.HasFlag(each.Modifier)).Select(each => each.Key), Of(chord.Key)];

    /// <summary>Without the extended flag, the arrows and their neighbours would be the number pad's.</summary>
    public static bool IsExtended(int key) => key is >= 0x21 and <= 0x2E or LeftWindows;

    private static int Of(string name) =>
        Named.TryGetValue(name, out var key) ? key
        : name.Length == 1 ? char.ToUpperInvariant(name[0])
        : 0x6F + int.Parse(name.AsSpan(1), CultureInfo.InvariantCulture);
}
