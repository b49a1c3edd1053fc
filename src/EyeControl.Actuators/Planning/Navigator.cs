using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Planning;

/// <summary>Reads a view as a person would, to find the next gesture. Null always means: wait, and look again.</summary>
internal static class Navigator
{
    /// <summary>The gesture that gives a command; while scanning, only once that is highlighted.</summary>
    public static Gesture? Give(this ControlView view, Command? command) =>
        view.Hints.FirstOrDefault(hint => hint.Command == command) is { } hint
        && (view.Scan is null || hint.IsHighlighted || command > Command.Back)
            ? hint.Gesture
            : null;

    /// <summary>The command whose hint has these words.</summary>
    public static Command? CommandFor(this ControlView view, string text) =>
        view.Hints.Where(hint => hint.Text == text).OrderByDescending(hint => hint.Command).FirstOrDefault()?.Command;

    /// <summary>The command that leads to a key on the board, or failing that to a page which holds it.</summary>
    public static Command? CommandToward(this ControlView view, string label, bool isWord = false)
    {
        var keys = view.Board?.Groups.SelectMany(group => group.Keys).OrderBy(key => key.Path.Count).ToArray() ?? [];
        var found = keys.FirstOrDefault(key => key.Label == label && (key.Kind == KeyKind.Word) == isWord)
            ?? keys.FirstOrDefault(key => !isWord && key.Holds.Contains(label));
        return found?.Path[0];
    }

    /// <summary>The way out of the wrong group or page. Where there is none, waiting starts over.</summary>
    public static Command? CommandOut(this ControlView view) => view.CommandFor("Back") ?? view.CommandToward("Back");

    public static Gesture? Continue(this ControlView view, SequencePurpose purpose) =>
        view.Sequences.FirstOrDefault(sequence => sequence.Purpose == purpose) is { IsResting: false } found
            ? found.Steps[found.DoneCount].Gesture
            : null;

    /// <summary>The next gesture on the way to another mode.</summary>
    public static Gesture? Toward(this ControlView view, ModeKind mode) =>
        view.TowardMenuItem(mode == ModeKind.Paused ? "Pause" : mode.ToString());

    /// <summary>The next gesture on the way to an item of the menu, from anywhere, answering its question if it asks.</summary>
    public static Gesture? TowardMenuItem(this ControlView view, string label)
    {
        if (view.IsAsking || view.IsCalibrating)
        {
            return view.Title == $"{label}?" ? view.Continue(SequencePurpose.Confirm) : null;
        }
        return view.Mode switch
        {
            ModeKind.Paused => view.Continue(SequencePurpose.Wake),
            ModeKind.Menu => view.Give(view.CommandToward(label) ?? view.CommandOut()),
            _ when view.Board is null && view.Sequences.Any(sequence => sequence.Purpose == SequencePurpose.Menu) =>
                view.Continue(SequencePurpose.Menu),
            _ => view.Give(
                view.CommandFor("Menu")
                    ?? view.CommandToward("Menu")
                    ?? view.CommandFor("Done")
                    ?? CommandTowardMenu(view)
            ),
        };
    }

    private static Command? CommandTowardMenu(ControlView view)
    {
        if (view.Board is not null)
        {
            return view.CommandToward("Done") ?? view.CommandOut();
        }
        // Backing out ends at the menu. Without Back, the panel is at the end of a zoom or of a repeated glide.
        return view.Hints.Any(hint => hint.Command == Command.Back) ? Command.Back
            : view.Glide is { Direction: not Command.None }
                ? view.CommandFor("Stop and choose") ?? view.CommandFor("Stop")
            : view.CommandFor("Choose") ?? view.Hints.LastOrDefault(hint => hint.Command.IsDirection())?.Command;
    }
}
