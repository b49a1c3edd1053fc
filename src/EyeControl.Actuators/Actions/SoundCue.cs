using EyeControl.Actuators.Modes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Actions;

internal enum SoundCue
{
    Left,
    Right,
    Up,
    Down,
    LongBlink,
    DoubleBlink,
    TripleBlink,
    Frontalis,
    ScanStep,
    Paused,
    Cursor,
    Keyboard,
    Menu,
    Wheelchair,
    Question,
    Fault,
    Recovered,
    ChairArmed,
    ChairStopped,
    CalibrationLeft,
    CalibrationRight,
    CalibrationUp,
    CalibrationDown,
    CalibrationOther,
    CalibrationRest,
    CalibrationDone,
    EquipmentAlarm,
    HeartAlarm,
    Help,
}

internal static class SoundCues
{
    /// <summary>The sound that says a gesture was seen; an ordinary blink has none.</summary>
    public static SoundCue? ForGesture(Gesture gesture) =>
        gesture switch
        {
            Gesture.Left => SoundCue.Left,
            Gesture.Right => SoundCue.Right,
            Gesture.Up => SoundCue.Up,
            Gesture.Down => SoundCue.Down,
            Gesture.LongBlink => SoundCue.LongBlink,
            Gesture.DoubleBlink => SoundCue.DoubleBlink,
            Gesture.TripleBlink => SoundCue.TripleBlink,
            Gesture.Frontalis => SoundCue.Frontalis,
            _ => null,
        };

    public static SoundCue ForMode(ModeKind mode) =>
        mode switch
        {
            ModeKind.Cursor => SoundCue.Cursor,
            ModeKind.Keyboard => SoundCue.Keyboard,
            ModeKind.Menu => SoundCue.Menu,
            ModeKind.Wheelchair => SoundCue.Wheelchair,
            _ => SoundCue.Paused,
        };

    /// <summary>The sound that asks for a gesture during calibration, or for rest when there is none.</summary>
    public static SoundCue ForCalibration(Gesture? gesture) =>
        gesture switch
        {
            null => SoundCue.CalibrationRest,
            Gesture.Left => SoundCue.CalibrationLeft,
            Gesture.Right => SoundCue.CalibrationRight,
            Gesture.Up => SoundCue.CalibrationUp,
            Gesture.Down => SoundCue.CalibrationDown,
            _ => SoundCue.CalibrationOther,
        };

    /// <summary>Alarms play at full volume whatever the settings say.</summary>
    public static bool IsAlarm(this SoundCue cue) => cue >= SoundCue.EquipmentAlarm;
}
