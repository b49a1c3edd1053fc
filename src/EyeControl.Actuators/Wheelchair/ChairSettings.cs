using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair.Drivers;

namespace EyeControl.Actuators.Wheelchair;

/// <summary>What the caregiver sets. Speeds are shares of the motors' full power.</summary>
internal sealed record ChairSettings
{
    public static SettingRange CeilingRange { get; } = new("speed_ceiling", 0.05, 0.6);

    public static SettingRange MoveRange { get; } = new("move_seconds", 0.5, 10);

    /// <summary>The chair that the app connects to, written as for <c>--chair</c>; null for none.</summary>
    public string? Port { get; init; }

    /// <summary>The speed of the highest level. No wheel is ever asked for more.</summary>
    public double SpeedCeiling { get; init; } = 0.45;

    /// <summary>The number of equal steps up to the ceiling. Every arming starts at the lowest.</summary>
    public int SpeedLevels { get; init; } = 3;

    /// <summary>The speed of each wheel in a turn on the spot.</summary>
    public double TurnSpeed { get; init; } = 0.1;

    /// <summary>How long the chair drives forward unless the user renews it. Reversing lasts half as long.</summary>
    public double MoveSeconds { get; init; } = 4;

    public double TurnSeconds { get; init; } = 1;

    /// <summary>How long the chair stays armed without a command.</summary>
    public double IdleSeconds { get; init; } = 30;

    /// <summary>The longest time from the start of one gesture of a sequence to the start of the next.</summary>
    public double StepSeconds { get; init; } = 3;

    public void Validate()
    {
        CeilingRange.Check(SpeedCeiling);
        MoveRange.Check(MoveSeconds);
        new SettingRange("speed_levels", 1, 5).Check(SpeedLevels);
        new SettingRange("turn_speed", 0.02, 0.3).Check(TurnSpeed);
        new SettingRange("turn_seconds", 0.2, 4).Check(TurnSeconds);
        new SettingRange("idle_seconds", 10, 120).Check(IdleSeconds);
        new SettingRange("step_seconds", 1.5, 6).Check(StepSeconds);
        if (Port is not null)
        {
            ChairAddress.Parse(Port);
        }
    }
}
