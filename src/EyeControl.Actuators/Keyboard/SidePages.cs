using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Keyboard;

/// <summary>The keyboard's pages beside the letters. Keys that cannot be undone are kept here, two slips away.</summary>
/// <param name="typist">Does the typing.</param>
/// <param name="showNext">Called after each key, with the page to stay on or null for the letters.</param>
internal sealed class SidePages(Typist typist, Action<Func<Page>?> showNext)
{
    private const string CommonSymbols = "!'-:\"()@/";
    private const string RareSymbols = ";_+=*&%#$€£<>[]{}\\|~^`¿¡°";

    public Page Digits() => new("Digits", [.. "0123456789".Select(digit => Character(digit, 1, Digits))]);

    public Page Symbols() =>
        new(
            "Symbols",
            [
                .. CommonSymbols.Select(symbol => Character(symbol, 8)),
                .. RareSymbols.Select(symbol => Character(symbol, 1)),
            ]
        );

    public Page Accents(Alphabet alphabet) =>
        new("Accents", [.. alphabet.Others.Select(letter => Character(typist.Draft.InCase($"{letter}")[0], 1))]);

    public Page Editing() =>
        new(
            "Enter, edit",
            [
                Key(KeyLabels.Enter, "Enter", 12),
                Key(KeyLabels.Tab, "Tab", 2),
                Key("Escape", "Escape"),
                Key("Delete", "Delete", 1, Editing),
                .. "Left Up Right Down".Split(' ').Select(arrow => Key(arrow, arrow, 2, Editing)),
                Key("Home", "Home", 1, Editing),
                Key("End", "End", 1, Editing),
                Key("Page up", "PageUp", 1, Editing),
                Key("Page down", "PageDown", 1, Editing),
            ]
        );

    public Page Shortcuts() =>
        new(
            "Shortcuts",
            [
                Key("Copy", "Ctrl+C", 4),
                Key("Cut", "Ctrl+X", 4),
                Key("Paste", "Ctrl+V", 4),
                Key("Select all", "Ctrl+A", 4),
                Key("Undo in program", "Ctrl+Z", 4),
                Key("Save", "Ctrl+S", 4),
                Key("Find", "Ctrl+F", 4),
                Key("Next window", "Alt+Tab", 4),
                .. Enum.GetValues<KeyModifiers>().Skip(1).Select(Modifier),
                .. Enumerable.Range(1, 12).Select(number => Key($"F{number}", $"F{number}", 0.25)),
            ]
        );

    private Choice Character(char character, double weight, Func<Page>? stayOn = null) =>
        Choice($"{character}", () => typist.Type(character, []), weight, stayOn) with
        {
            Kind = KeyKind.Character,
        };

    private Choice Key(string label, string chord, double weight = 1, Func<Page>? stayOn = null)
    {
        var parsed = KeyChord.Parse(chord) ?? throw new ArgumentException($"{chord} is no key.", nameof(chord));
        return Choice(label, () => typist.Press(parsed), weight, stayOn);
    }

    private Choice Modifier(KeyModifiers modifier) => Choice($"{modifier} +", () => typist.Toggle(modifier), 4, null);

    private Choice Choice(string label, Action press, double weight, Func<Page>? stayOn) =>
        new(label, press + (() => showNext(stayOn)), weight);
}
