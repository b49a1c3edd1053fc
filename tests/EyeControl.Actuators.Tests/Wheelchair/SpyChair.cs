using EyeControl.Actuators.Wheelchair;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>A back end that remembers what it was told, and fails on request.</summary>
internal sealed class SpyChair : IChair
{
    public StopReason? Hindrance { get; set; }

    public bool IsArmed { get; private set; }

    public WheelSpeeds Speeds { get; private set; }

    public void Arm()
    {
        Assert.Null(Hindrance);
        IsArmed = true;
    }

    public StopReason? Drive(WheelSpeeds speeds, double timeSeconds)
    {
        Assert.True(IsArmed);
        Speeds = speeds;
        return Hindrance;
    }

    public void Disarm() => (IsArmed, Speeds) = (false, WheelSpeeds.Still);

    public void Dispose() { }
}
