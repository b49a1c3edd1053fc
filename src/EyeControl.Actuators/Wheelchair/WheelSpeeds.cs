namespace EyeControl.Actuators.Wheelchair;

/// <summary>Each wheel's share of full power, from -1 to 1. Forward is positive.</summary>
internal readonly record struct WheelSpeeds(double Left, double Right)
{
    // The same as in the firmware.
    private const double SpeedUpPerSecond = 0.5;
    private const double SlowDownPerSecond = 2;

    public static WheelSpeeds Still => default;

    public bool IsStill => this == Still;

    /// <summary>These speeds some seconds later, on their way to a target within the limits on acceleration.</summary>
    public WheelSpeeds RampedToward(WheelSpeeds target, double seconds) =>
        new(Ramp(Left, target.Left, seconds), Ramp(Right, target.Right, seconds));

    private static double Ramp(double speed, double target, double seconds)
    {
        var sign = (speed != 0 ? speed : target) < 0 ? -1 : 1;
        var size = speed * sign;
        var wanted = Math.Max(target * sign, 0);
        return sign * Math.Clamp(wanted, size - SlowDownPerSecond * seconds, size + SpeedUpPerSecond * seconds);
    }
}
