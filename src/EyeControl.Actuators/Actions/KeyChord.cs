namespace EyeControl.Actuators.Actions;

[Flags]
internal enum KeyModifiers
{
    None = 0,
    Ctrl = 1,
    Alt = 2,
    Shift = 4,
    Super = 8,
}

/// <summary>A key with its modifiers, written as <c>Backspace</c> or <c>Ctrl+Shift+T</c>.</summary>
/// <param name="Key">A to Z, 0 to 9 or one of <see cref="NamedKeys"/>. A letter names the key and implies no Shift.</param>
/// <param name="Modifiers">The keys held with it.</param>
internal readonly record struct KeyChord(string Key, KeyModifiers Modifiers = KeyModifiers.None)
{
    private static readonly KeyModifiers[] EachModifier =
    [
        KeyModifiers.Ctrl,
        KeyModifiers.Alt,
        KeyModifiers.Shift,
        KeyModifiers.Super,
    ];

    public static KeyChord Backspace { get; } = new("Backspace");

    public static IReadOnlyList<string> NamedKeys { get; } =
    [
        .. "Backspace Enter Tab Escape Space Delete Insert Left Right Up Down Home End PageUp PageDown".Split(' '),
        .. "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12".Split(' '),
    ];

    /// <summary>The chord written in any letter case; or null when a part of it is no key.</summary>
    public static KeyChord? Parse(string? text)
    {
        var parts = (text ?? "").Split('+', StringSplitOptions.TrimEntries);
        var modifiers = KeyModifiers.None;
        foreach (var part in parts[..^1])
        {
            var modifier = EachModifier.FirstOrDefault(candidate => IsNamed(part, candidate.ToString()));
            if (modifier == KeyModifiers.None)
            {
                return null;
            }
            modifiers |= modifier;
        }
        var key =
            parts[^1] is [var single] && char.IsAsciiLetterOrDigit(single)
                ? parts[^1].ToUpperInvariant()
                : NamedKeys.FirstOrDefault(name => IsNamed(parts[^1], name));
        return key is null ? null : new KeyChord(key, modifiers);
    }

    public override string ToString()
    {
        var held = Modifiers;
        return string.Concat(EachModifier.Where(modifier => held.HasFlag(modifier)).Select(modifier => $"{modifier}+"))
            + Key;
    }

    private static bool IsNamed(string text, string name) => text.Equals(name, StringComparison.OrdinalIgnoreCase);
}
