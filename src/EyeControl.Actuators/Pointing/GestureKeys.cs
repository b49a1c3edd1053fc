using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Pointing;

/// <summary>Gestures that press keys in cursor mode, for games and programs made for switches.</summary>
internal sealed class GestureKeys(ModeContext context)
{
    /// <summary>The menu switches them off, so that the user can point again.</summary>
    public bool AreOn { get; set; } = true;

    public bool AreInUse => AreOn && context.Settings.Keys.Count > 0;

    /// <returns>Whether the gesture has a key, which was pressed.</returns>
    public bool Press(Gesture gesture)
    {
        if (!AreOn || KeyChord.Parse(context.Settings.Keys.GetValueOrDefault(gesture)) is not { } chord)
        {
            return false;
        }
        context.Emit(new KeyAction(chord));
        return true;
    }

    public IReadOnlyList<GestureHint> Overlay(IReadOnlyList<GestureHint> hints) =>
        !AreInUse
            ? hints
            :
            [
                .. hints.Where(hint => !context.Settings.Keys.ContainsKey(hint.Gesture)),
                .. context
                    .Settings.Keys.Where(key => key.Key == Gesture.Blink || context.Gestures.Contains(key.Key))
                    .OrderBy(key => key.Key)
                    .Select(key => new GestureHint(key.Key, $"Press {KeyChord.Parse(key.Value)}")),
            ];
}
