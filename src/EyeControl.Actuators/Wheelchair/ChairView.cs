using EyeControl.Actuators.Wheelchair.Codes;

namespace EyeControl.Actuators.Wheelchair;

/// <summary>What the driving screen shows. It is immutable, so any thread may read it.</summary>
internal sealed record ChairView
{
    /// <summary>Whether the program is in wheelchair mode.</summary>
    public bool IsActive { get; init; }

    public bool IsArmed { get; init; }

    /// <summary>What the chair is doing; null while it stands.</summary>
    public ChairOrder? Motion { get; init; }

    public WheelSpeeds Speeds { get; init; }

    /// <summary>From 1 to the number of levels.</summary>
    public int Level { get; init; } = 1;

    /// <summary>The signal time at which the movement ends, or a standing chair disarms.</summary>
    public double DeadlineSeconds { get; init; }

    /// <summary>Why the chair last stopped or refused to arm, in plain words; empty before the first stop.</summary>
    public string LastStop { get; init; } = "";

    public bool WasFault { get; init; }

    public string Title => Motion?.ToWords() ?? (IsArmed ? "Armed" : "Disarmed");
}
