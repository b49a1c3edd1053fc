using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Prediction;

namespace EyeControl.Actuators.Keyboard;

internal enum Capitals
{
    None,
    Next,
    All,
}

/// <summary>What the keyboard knows of the text before the caret, and how it will treat the next key.</summary>
internal sealed record Draft
{
    public string Text { get; init; } = "";

    /// <summary>A chosen word is typed bare. Its space comes with the next word, so punctuation needs no correction.</summary>
    public bool IsSpacePending { get; init; }

    public Capitals Capitals { get; init; }

    /// <summary>They are sent with the next key, and are never held down meanwhile.</summary>
    public KeyModifiers Modifiers { get; init; }

    /// <summary>The words offered for the current one and not taken.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];

    /// <summary>The letters typed of the current word.</summary>
    public string Word => IsSpacePending ? "" : WordEnding(Text);

    /// <summary>The word before the current one in lower case, if only a space parts them.</summary>
    public string PreviousWord =>
        (
            IsSpacePending ? WordEnding(Text)
            : Text[..^Word.Length] is [.. var before, ' '] ? WordEnding(before)
            : ""
        ).ToLowerInvariant();

    public bool IsSentenceOver => Word.Length == 0 && Text.TrimEnd(' ') is [.., '.' or '?' or '!' or '\n'];

    public string Status =>
        string.Join(
            " + ",
            Enum.GetValues<KeyModifiers>()
                .Where(modifier => (Modifiers & modifier) != 0)
                .Select(modifier => modifier.ToString())
                .Concat(Capitals == Capitals.None ? [] : [Capitals == Capitals.Next ? "Capital" : "All capitals"])
        );

    /// <summary>Whether a character takes the pending space before it.</summary>
    public static bool BringsSpace(char character) => !" \n\t.,?!;:)]}'-/@_%".Contains(character);

    /// <summary>Letters as they would be typed now.</summary>
    public string InCase(string letters) =>
        Capitals switch
        {
            Capitals.All => letters.ToUpperInvariant(),
            Capitals.Next => char.ToUpperInvariant(letters[0]) + letters[1..],
            _ => letters,
        };

    /// <summary>The draft after typing a character or the rest of a word, which is already in its case.</summary>
    public Draft After(string typed) =>
        this with
        {
            Text = Text + (IsSpacePending && BringsSpace(typed[0]) ? " " : "") + typed,
            IsSpacePending = IsSpacePending && ".,?!;:)]}%".Contains(typed[0]),
            Capitals = Capitals == Capitals.Next && char.IsLetter(typed[0]) ? Capitals.None : Capitals,
            Modifiers = KeyModifiers.None,
            PassedOver = [],
        };

    private static string WordEnding(string text)
    {
        var start = text.Length;
        while (start > 0 && (WordListFormat.IsLetter(text[start - 1]) || text[start - 1] == '\''))
        {
            start--;
        }
        return text[start..].TrimStart('\'');
    }
}
