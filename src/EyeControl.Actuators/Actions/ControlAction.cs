using EyeControl.Actuators.Modes;

namespace EyeControl.Actuators.Actions;

/// <summary>Something a mode wants done in the world. Positions are physical desktop pixels.</summary>
internal abstract record ControlAction;

internal enum PointerButton
{
    Left,
    Right,
    Middle,
}

internal sealed record MoveAction(int X, int Y) : ControlAction;

/// <summary>Presses and releases a button, twice for a double click, where the pointer already is.</summary>
internal sealed record ClickAction(PointerButton Button, int X, int Y, int Count = 1) : ControlAction;

/// <summary>The start or end of a drag. Nothing else is ever held down.</summary>
internal sealed record ButtonAction(PointerButton Button, bool IsDown, int X, int Y) : ControlAction;

/// <summary>Turns the wheel by notches; negative is left or up.</summary>
internal sealed record ScrollAction(int Right, int Down) : ControlAction;

internal sealed record TypeAction(string Text) : ControlAction;

/// <summary>Presses and releases a key with its modifiers.</summary>
internal sealed record KeyAction(KeyChord Chord) : ControlAction;

internal sealed record ModeAction(ModeKind Mode) : ControlAction;

/// <summary>Wheel speeds from -1 to 1.</summary>
internal sealed record DriveAction(double Left, double Right) : ControlAction;

internal sealed record SpeakAction(string Text) : ControlAction;

internal sealed record SoundAction(SoundCue Cue) : ControlAction;

/// <summary>Starts the call for help, which sounds until it is ended, or ends it.</summary>
internal sealed record HelpAction(bool IsCalling) : ControlAction;

/// <summary>Asks the host to calibrate, and then to call <see cref="Controller.EndCalibration"/> however that ends.</summary>
internal sealed record RecalibrateAction : ControlAction;

/// <summary>The user changed a setting or taught the keyboard a word; the host keeps it in the profile.</summary>
internal sealed record SettingsAction(ControlSettings Settings) : ControlAction;
