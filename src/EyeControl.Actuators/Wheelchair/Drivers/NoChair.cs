namespace EyeControl.Actuators.Wheelchair.Drivers;

/// <summary>The back end of a dry run: always ready, and never in the way.</summary>
internal sealed class NoChair : IChair
{
    public StopReason? Hindrance => null;

    public void Arm() { }

    public StopReason? Drive(WheelSpeeds speeds, double timeSeconds) => null;

    public void Disarm() { }

    public void Dispose() { }
}
