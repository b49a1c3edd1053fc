using System.Globalization;
using System.Text;
using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>The numbers by which X11 names characters and keys, and the kernel's codes for keys that no layout moves.</summary>
internal static class KeySymbols
{
    public const nuint Pause = 0xFF13;

    /// <summary>An X key code is the kernel's plus this.</summary>
    public const int XCodeOffset = 8;

    private static readonly Dictionary<string, (nuint Symbol, int KernelCode)> Named = new()
    {
        ["Backspace"] = (0xFF08, 14),
        ["Tab"] = (0xFF09, 15),
        ["Enter"] = (0xFF0D, 28),
        ["Escape"] = (0xFF1B, 1),
        ["Space"] = (' ', 57),
        ["Delete"] = (0xFFFF, 111),
        ["Insert"] = (0xFF63, 110),
        ["Home"] = (0xFF50, 102),
        ["Left"] = (0xFF51, 105),
        ["Up"] = (0xFF52, 103),
        ["Right"] = (0xFF53, 106),
        ["Down"] = (0xFF54, 108),
        ["PageUp"] = (0xFF55, 104),
        ["PageDown"] = (0xFF56, 109),
        ["End"] = (0xFF57, 107),
        [nameof(KeyModifiers.Shift)] = (0xFFE1, 42),
        [nameof(KeyModifiers.Ctrl)] = (0xFFE3, 29),
        [nameof(KeyModifiers.Alt)] = (0xFFE9, 56),
        [nameof(KeyModifiers.Super)] = (0xFFEB, 125),
    };

    /// <summary>Every named key and modifier.</summary>
    public static IEnumerable<(nuint Symbol, int KernelCode)> Fixed =>
        Named.Values.Concat(Enumerable.Range(1, 12).Select(FunctionKey));

    public static nuint Of(Rune character) =>
        (nuint)(character.Value <= 0xFF ? character.Value : 0x1000000 + character.Value);

    /// <summary>The symbols of the chord's keys, in the order in which they go down.</summary>
    public static IEnumerable<nuint> Of(KeyChord chord) =>
        Enum.GetValues<KeyModifiers>()
            .Where(modifier => (chord.Modifiers & modifier) != 0)
            .Select(modifier => modifier.ToString())
            .Append(chord.Key)
            .Select(OfKey);

    public static nuint OfKey(string name) =>
        Named.TryGetValue(name, out var key) ? key.Symbol
        : name.Length == 1 ? char.ToLowerInvariant(name[0])
        : FunctionKey(int.Parse(name.AsSpan(1), CultureInfo.InvariantCulture)).Symbol;

    private static (nuint Symbol, int KernelCode) FunctionKey(int number) =>
        ((nuint)(0xFFBD + number), number <= 10 ? 58 + number : 76 + number);
}
