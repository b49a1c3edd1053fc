using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.App.Theme;

/// <summary>The short name and the icon that a gesture, command or mode has on every screen.</summary>
internal static class GestureLooks
{
    private const string ShutEye = "M3,12 C8,18 16,18 21,12 M6,15.5 L4.5,18.5 M12,16.7 V20.5 M18,15.5 L19.5,18.5";

    public static string Caption(this Gesture gesture) =>
        gesture switch
        {
            Gesture.Blink => "Blink",
            Gesture.LongBlink => "Long blink",
            Gesture.DoubleBlink => "Two blinks",
            Gesture.TripleBlink => "Three blinks",
            Gesture.Frontalis => "Eyebrows",
            _ => $"Glance {gesture.ToName()}",
        };

    public static string Icon(this Gesture gesture) =>
        gesture switch
        {
            Gesture.Left => Command.Left.Icon(),
            Gesture.Right => Command.Right.Icon(),
            Gesture.Up => Command.Up.Icon(),
            Gesture.Down => Command.Down.Icon(),
            Gesture.LongBlink => ShutEye + " M5,6 H19",
            Gesture.DoubleBlink => ShutEye + " M9.5,3.5 V9 M14.5,3.5 V9",
            Gesture.TripleBlink => ShutEye + " M7,3.5 V9 M12,3.5 V9 M17,3.5 V9",
            Gesture.Frontalis =>
                "M3.5,7.5 C8,1.5 16,1.5 20.5,7.5 M3,16.5 C8,9.5 16,9.5 21,16.5 C16,22.5 8,22.5 3,16.5 Z M12,15.6 V16.8",
            _ => ShutEye,
        };

    public static string Icon(this Command command) =>
        command switch
        {
            Command.Left => "M20,12 H4 M11,5 L4,12 L11,19",
            Command.Right => "M4,12 H20 M13,5 L20,12 L13,19",
            Command.Up => "M12,20 V4 M5,11 L12,4 L19,11",
            Command.Down => "M12,4 V20 M5,13 L12,20 L19,13",
            Command.Back => "M9,4 L4,9 L9,14 M4,9 H15 A5.5,5.5 0 0 1 15,20 H10",
            Command.Menu => Icons.Menu,
            _ => Icons.Tick,
        };

    public static string Icon(this ModeKind mode) =>
        mode switch
        {
            ModeKind.Cursor => Icons.Pointer,
            ModeKind.Keyboard => Icons.Keyboard,
            ModeKind.Menu => Icons.Menu,
            ModeKind.Wheelchair => Icons.Chair,
            _ => Icons.Pause,
        };
}
