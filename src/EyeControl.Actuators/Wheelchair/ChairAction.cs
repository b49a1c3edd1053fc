using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Wheelchair;

internal enum ChairEvent
{
    Armed,
    Refused,
    Command,
    Stopped,
    Disarmed,
}

/// <summary>One line of the chair's history, for the log and the dry run.</summary>
/// <param name="Event">What happened.</param>
/// <param name="Reason">The command or the reason for the stop, as a name in snake case.</param>
/// <param name="Text">The same in plain words.</param>
internal sealed record ChairAction(ChairEvent Event, string Reason, string Text) : ControlAction
{
    /// <summary>The chair itself or its link is the cause, so the caregiver should hear of it.</summary>
    public bool NeedsAttention { get; init; }
}
