using System.Text;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Keyboard;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Planning;

/// <summary>Types a text exactly, taking any suggestion that fits and undoing any mistake.</summary>
internal sealed class TypingGoal(string text) : IGoal
{
    private readonly string _wanted = text.ReplaceLineEndings("\n");
    private readonly StringBuilder _typed = new();

    public ModeKind StartMode => ModeKind.Keyboard;

    public bool IsReached => _typed.Equals(_wanted.AsSpan());

    public int Size => _wanted.Length;

    public string Description => $"type \"{_wanted.ReplaceLineEndings(" ")}\"";

    /// <summary>What a plain text field would hold by now.</summary>
    public string Typed => _typed.ToString();

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (action == new KeyAction(KeyChord.Backspace))
        {
            _typed.Length = Math.Max(0, _typed.Length - 1);
        }
        _typed.Append(
            action switch
            {
                TypeAction type => type.Text,
                KeyAction { Chord: { Key: "Enter", Modifiers: KeyModifiers.None } } => "\n",
                KeyAction { Chord: { Key: "Tab", Modifiers: KeyModifiers.None } } => "\t",
                _ => "",
            }
        );
    }

    public Gesture? Next(ControlView view)
    {
        if (view.Keyboard is not { } keyboard)
        {
            return view.Toward(ModeKind.Keyboard);
        }
        var isAstray = !_wanted.StartsWith(Typed, StringComparison.Ordinal) || HasModifier(keyboard);
        return IsReached
            ? null
            : view.Give((isAstray ? Correct(view, keyboard) : Continue(view, keyboard)) ?? Escape(view));
    }

    private static bool HasModifier(KeyboardView keyboard) =>
        keyboard.Status is not ("" or "Capital" or "All capitals");

    private static Command? Correct(ControlView view, KeyboardView keyboard) =>
        keyboard.CanUndo
            ? view.CommandFor(KeyLabels.Undo) ?? view.CommandToward(KeyLabels.Undo)
            : view.CommandToward(KeyLabels.Backspace);

    /// <summary>With no way out of a wrong group, typing any of its letters and undoing it beats waiting.</summary>
    private static Command? Escape(ControlView view) =>
        view.CommandOut()
        ?? view.Board?.Groups.SelectMany(group => group.Keys)
            .Where(key => key.Kind != KeyKind.Command)
            .MinBy(key => key.Path.Count)
            ?.Path[0];

    private Command? Continue(ControlView view, KeyboardView keyboard)
    {
        var at = _typed.Length;
        if (keyboard.IsSpacePending && Draft.BringsSpace(_wanted[at]))
        {
            return view.CommandToward(KeyLabels.Backspace);
        }
        if (
            keyboard.IsSpacePending
            && _wanted[at] == ' '
            && at + 1 < _wanted.Length
            && Draft.BringsSpace(_wanted[at + 1])
        )
        {
            at++;
        }
        var next = _wanted[at];
        var otherCase = char.IsUpper(next) ? char.ToLowerInvariant(next) : char.ToUpperInvariant(next);
        if (otherCase != next && char.IsUpper(next) == (keyboard.Status.Length == 0))
        {
            return view.CommandToward(KeyLabels.Capital);
        }
        var rest = string.Concat(_wanted[at..].TakeWhile(letter => WordListFormat.IsLetter(letter) || letter == '\''));
        var command = (rest.Length > 0 ? view.CommandToward(keyboard.Word + rest, isWord: true) : null)
            ?? view.CommandToward(KeyLabels.Of(next));
        return command is null && view.Board is { Depth: 0, Title: "Letters" }
            ? throw new InputException(
                $"The keyboard has no key for \"{Rune.GetRuneAt(_wanted, at)}\"; leave it out, or give the profile a word list that has it."
            )
            : command;
    }
}
