namespace EyeControl.Actuators.Wheelchair;

/// <summary>A back end. The signal thread calls it, and nothing here may wait.</summary>
internal interface IChair : IDisposable
{
    /// <summary>Why the chair cannot be armed now; null when it can. Any thread may ask.</summary>
    StopReason? Hindrance { get; }

    void Arm();

    /// <summary>The keep-alive, called between arming and disarming for each step of fresh signal.</summary>
    /// <returns>Why the chair has stopped by itself, after which it must be disarmed; otherwise null.</returns>
    StopReason? Drive(WheelSpeeds speeds, double timeSeconds);

    /// <summary>Cuts the power at once.</summary>
    void Disarm();
}
