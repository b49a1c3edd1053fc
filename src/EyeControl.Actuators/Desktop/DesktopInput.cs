using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Desktop;

/// <summary>Turns actions into a back end's calls, reports refusals once, and sees that no button stays down.</summary>
internal sealed class DesktopInput(IInputBackend backend, Action<string> notify)
{
    private readonly HashSet<PointerButton> _held = [];
    private readonly HashSet<PointerButton> _wanted = [];
    private string? _refusal;

    public static bool Handles(ControlAction action) =>
        action is MoveAction or ClickAction or ButtonAction or ScrollAction or TypeAction or KeyAction;

    /// <summary>False when the action was refused.</summary>
    public bool Perform(ControlAction action)
    {
        if (!Attempt(() => Send(action)))
        {
            return false;
        }
        if (_refusal is not null)
        {
            _refusal = null;
            notify("The desktop accepts input again.");
        }
        return true;
    }

    /// <summary>Tries again to release the buttons whose release was refused.</summary>
    public void RetryReleases()
    {
        if (!_held.IsSubsetOf(_wanted))
        {
            Array.ForEach([.. _held.Except(_wanted)], button => Attempt(() => SetButton(button, isDown: false)));
        }
    }

    public void ReleaseAll()
    {
        _wanted.Clear();
        RetryReleases();
    }

    /// <summary>Makes a call to the back end. False, after a notice, when it is refused.</summary>
    public bool Attempt(Action call)
    {
        try
        {
            call();
            return true;
        }
        catch (InputException refusal)
        {
            if (refusal.Message != _refusal)
            {
                notify(_refusal = refusal.Message);
            }
            return false;
        }
    }

    private void Send(ControlAction action)
    {
        switch (action)
        {
            case MoveAction move:
                backend.MoveTo(new PixelPoint(move.X, move.Y));
                break;
            case ClickAction click:
                for (var count = 0; count < click.Count; count++)
                {
                    SetButton(click.Button, isDown: true);
                    SetButton(click.Button, isDown: false);
                }
                break;
            case ButtonAction button:
                _ = button.IsDown ? _wanted.Add(button.Button) : _wanted.Remove(button.Button);
                SetButton(button.Button, button.IsDown);
                break;
            case ScrollAction scroll:
                backend.Scroll(scroll.Right, scroll.Down);
                break;
            case TypeAction typing:
                Type(typing.Text);
                break;
            case KeyAction key:
                backend.Press(key.Chord);
                break;
        }
    }

    private void Type(string text)
    {
        foreach (var character in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            if (character.Value is '\n' or '\t')
            {
                backend.Press(new KeyChord(character.Value == '\n' ? "Enter" : "Tab"));
            }
            else
            {
                backend.Type(character);
            }
        }
    }

    private void SetButton(PointerButton button, bool isDown)
    {
        backend.SetButton(button, isDown);
        _ = isDown ? _held.Add(button) : _held.Remove(button);
    }
}
