namespace EyeControl.TestSupport;

/// <summary>The wheelchair firmware's pins, as firmware/wheelchair/config.h has them.</summary>
public static class ChairBoard
{
    public const int StopSwitch = 14;
    public const int FrontObstacle = 15;
    public const int RearObstacle = 16;
    public const int BrakeRelease = 4;
    public const int ArmedLamp = 6;
    public const int LeftReverse = 7;
    public const int RightReverse = 8;
    public const int LeftPwm = 9;
    public const int RightPwm = 10;

    /// <summary>The firmware with its three contacts closed, as on a chair that is ready to drive.</summary>
    public static SimulatedUno Start()
    {
        var uno = new SimulatedUno("wheelchair");
        Array.ForEach([StopSwitch, FrontObstacle, RearObstacle], pin => uno.SetPin(pin, high: false));
        return uno;
    }

    public static bool IsDriving(this SimulatedUno uno) => uno.Output(LeftPwm) > 0 && uno.Output(RightPwm) > 0;

    public static bool IsBraked(this SimulatedUno uno) =>
        uno.Output(LeftPwm) == 0 && uno.Output(RightPwm) == 0 && uno.Output(BrakeRelease) == 0;

    /// <summary>When a motor or the brake last changed, in simulated time.</summary>
    public static double LastMotorChange(this SimulatedUno uno) =>
        uno.Changes.LastOrDefault(change => change.Pin is LeftPwm or RightPwm or BrakeRelease).Seconds;
}
