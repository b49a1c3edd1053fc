namespace EyeControl.Actuators.Wheelchair;

/// <summary>Why the chair stopped. The log keeps these names, in snake case.</summary>
internal enum StopReason
{
    TimeUp,
    Gesture,
    EyesShut,
    EyebrowsRaised,
    Finished,
    Idle,
    Caregiver,
    Interrupted,
    ModeLeft,
    SettingsChanged,
    KeepAliveMissed,
    NoAnswer,
    Restarted,
    StopSwitch,
    FrontObstacle,
    RearObstacle,
    WrongFirmware,
}

internal static class StopReasons
{
    public static string ToSentence(this StopReason reason) =>
        reason switch
        {
            StopReason.TimeUp => "The movement's time was up.",
            StopReason.Gesture => "A gesture asked for a stop.",
            StopReason.EyesShut => "The eyes were shut.",
            StopReason.EyebrowsRaised => "The eyebrows were raised.",
            StopReason.Finished => "The user finished driving.",
            StopReason.Idle => "The chair stood idle for too long.",
            StopReason.Caregiver => "The caregiver pressed Stop.",
            StopReason.Interrupted => "Control was interrupted.",
            StopReason.ModeLeft => "Wheelchair mode ended.",
            StopReason.SettingsChanged => "The chair's settings changed.",
            StopReason.KeepAliveMissed => "The chair heard nothing from the computer in time.",
            StopReason.NoAnswer => "The chair does not answer; check its cable and its power.",
            StopReason.Restarted => "The chair's controller restarted; check its power.",
            StopReason.StopSwitch => "The stop switch was opened or unplugged.",
            StopReason.FrontObstacle => "Something is in front of the chair; reverse away from it.",
            StopReason.RearObstacle => "Something is behind the chair; drive forward, away from it.",
            _ => "The chair's firmware does not match this program; upload firmware/wheelchair again.",
        };

    /// <summary>Whether something went wrong, as opposed to somebody choosing to stop.</summary>
    public static bool IsFault(this StopReason reason) => reason == StopReason.Interrupted || reason.ComesFromChair();

    /// <summary>Whether the cause lies in the chair or the link to it.</summary>
    public static bool ComesFromChair(this StopReason reason) => reason >= StopReason.KeepAliveMissed;
}
