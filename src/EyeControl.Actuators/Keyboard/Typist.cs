using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;

namespace EyeControl.Actuators.Keyboard;

/// <summary>Types into the program that has the focus, remembering enough to predict, learn, speak and undo.</summary>
internal sealed class Typist(ModeContext context)
{
    private const int MostUndoSteps = 200;
    private const int LongestText = 4000;

    private readonly List<(Draft Before, FinishedWord? Learned)> _history = [];
    private int _spokenLength;
    private string _lastSpoken = "";

    public Draft Draft { get; private set; } = new();

    public bool CanUndo => _history.Count > 0;

    /// <param name="character">A letter in its case, or any other character.</param>
    /// <param name="passedOver">The words that were on offer instead.</param>
    public void Type(char character, IEnumerable<string> passedOver)
    {
        var text = character.ToString();
        if (Draft.Modifiers != KeyModifiers.None && KeyChord.Parse(character == ' ' ? "Space" : text) is { } chord)
        {
            Press(chord);
        }
        else if (WordListFormat.IsLetter(character) || character == '\'')
        {
            Change(Draft.After(text) with { PassedOver = [.. Draft.PassedOver, .. passedOver] });
        }
        else
        {
            Change(Draft.After(text), finishedWord: Draft.Word);
        }
    }

    /// <summary>Types the rest of a word that begins with the letters already there.</summary>
    public void Complete(string word) =>
        Change(Draft.After(word[Draft.Word.Length..]) with { IsSpacePending = true }, finishedWord: word);

    /// <summary>Presses a key with any waiting modifiers.</summary>
    public void Press(KeyChord chord)
    {
        chord = chord with { Modifiers = chord.Modifiers | Draft.Modifiers };
        if (chord == KeyChord.Backspace && (Draft.IsSpacePending || Draft.Text.Length > 0))
        {
            // The first Backspace after a chosen word takes only its pending space, so that an ending can be added.
            var text = Draft.IsSpacePending ? Draft.Text : Draft.Text[..^1];
            Change(Draft with { Text = text, IsSpacePending = false, PassedOver = [] });
        }
        else if (chord == new KeyChord("Enter"))
        {
            Change(Draft.After("\n"), finishedWord: Draft.Word);
        }
        else
        {
            context.Emit(new KeyAction(chord));
            Forget();
        }
    }

    public void CycleCapitals() =>
        Change(Draft with { Capitals = Draft.Capitals == Capitals.All ? Capitals.None : Draft.Capitals + 1 });

    public void Toggle(KeyModifiers modifier) => Change(Draft with { Modifiers = Draft.Modifiers ^ modifier });

    public void Undo()
    {
        if (_history is [.., var (before, learned)])
        {
            _history.RemoveAt(_history.Count - 1);
            Become(before);
            if (learned is { } word)
            {
                context.Keep(context.Settings with { LearnedWords = context.Settings.LearnedWords.Unlearn(word) });
            }
        }
    }

    /// <summary>Says what has been typed since the last time; if that is nothing, says the same again.</summary>
    public void Speak()
    {
        _lastSpoken = Draft.Text[_spokenLength..].Trim() is { Length: > 0 } fresh ? fresh : _lastSpoken;
        _spokenLength = Draft.Text.Length;
        if (_lastSpoken.Length > 0)
        {
            context.Emit(new SpeakAction(_lastSpoken));
        }
    }

    public void DropModifiers() => Draft = Draft with { Modifiers = KeyModifiers.None };

    /// <summary>The caret may have moved, so nothing is known about the text, and nothing can safely be undone.</summary>
    public void Forget()
    {
        _history.Clear();
        (Draft, _spokenLength) = (new Draft { Capitals = Draft.Capitals }, 0);
    }

    private void Change(Draft after, string finishedWord = "")
    {
        FinishedWord? word =
            context.Settings.LearnWords && WordListFormat.IsWord(finishedWord)
                ? new FinishedWord(Draft.PreviousWord, finishedWord.ToLowerInvariant().TrimEnd('\''))
                : null;
        _history.Add((Draft, word));
        _history.RemoveRange(0, Math.Max(0, _history.Count - MostUndoSteps));
        Become(after);
        if (word is { } learned)
        {
            context.Keep(context.Settings with { LearnedWords = context.Settings.LearnedWords.Learn(learned) });
        }
        if (Draft.Text.Length > LongestText)
        {
            _history.Clear();
            (Draft, _spokenLength) = (
                Draft with
                {
                    Text = Draft.Text[(LongestText / 2)..],
                },
                Math.Max(0, _spokenLength - LongestText / 2)
            );
        }
    }

    /// <summary>Sends the keys that turn the present text into another draft's.</summary>
    private void Become(Draft draft)
    {
        var kept = Draft.Text.AsSpan().CommonPrefixLength(draft.Text);
        for (var length = Draft.Text.Length; length > kept; length--)
        {
            context.Emit(new KeyAction(KeyChord.Backspace));
        }
        if (draft.Text[kept..] is { Length: > 0 } added)
        {
            context.Emit(added == "\n" ? new KeyAction(new KeyChord("Enter")) : new TypeAction(added));
        }
        (Draft, _spokenLength) = (draft, Math.Min(_spokenLength, kept));
    }
}
