namespace EyeControl.Actuators.Wheelchair.Drivers;

/// <summary>The Uno that runs firmware/wheelchair. Nothing is written to a port that has not sent a chair's status.</summary>
internal sealed class FirmwareChair : IChair
{
    private static readonly TimeSpan SilenceLimit = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan ArmingLimit = TimeSpan.FromMilliseconds(500);

    private readonly ChairFrames _frames = new();
    private readonly IChairPort _port;
    private readonly TimeProvider _clock;
    private volatile Report? _newest;
    private byte _sequence;
    private byte _ticket;
    private long _armingTimestamp;
    private bool _isConfirmed;

    public FirmwareChair(IChairPort port, TimeProvider clock)
    {
        (_port, _clock) = (port, clock);
        port.Received += Hear;
    }

    public StopReason? Hindrance =>
        RecentStatus switch
        {
            null => StopReason.NoAnswer,
            { Version: not ChairFrames.Version } => StopReason.WrongFirmware,
            { } status when status.Conditions.HasFlag(ChairConditions.StopSwitchOpen) => StopReason.StopSwitch,
            _ => null,
        };

    private StatusFrame? RecentStatus =>
        _port.IsConnected && _newest is { } report && _clock.GetElapsedTime(report.Timestamp) <= SilenceLimit
            ? report.Status
            : null;

    public void Arm()
    {
        // Taken once: if the chair stops from here on, for whatever reason, this arming is void.
        _ticket = _newest?.Status.Ticket ?? 0;
        (_armingTimestamp, _isConfirmed) = (_clock.GetTimestamp(), false);
    }

    public StopReason? Drive(WheelSpeeds speeds, double timeSeconds)
    {
        if (RecentStatus is not { } status)
        {
            return StopReason.NoAnswer;
        }
        if (status.Ticket != _ticket || (_isConfirmed && !status.IsArmed))
        {
            return status.Reason;
        }
        _isConfirmed = status.IsArmed;
        if (!_isConfirmed && _clock.GetElapsedTime(_armingTimestamp) > ArmingLimit)
        {
            return StopReason.NoAnswer;
        }
        Send(_isConfirmed ? FrameOrder.Drive : FrameOrder.Arm, _isConfirmed ? speeds : default, status.ClockMs);
        return null;
    }

    public void Disarm()
    {
        // Twice, so that one damaged frame does not leave the stop to the time-out.
        Send(FrameOrder.Disarm, WheelSpeeds.Still, 0);
        Send(FrameOrder.Disarm, WheelSpeeds.Still, 0);
    }

    public void Dispose() => _port.Dispose();

    private void Send(FrameOrder order, WheelSpeeds speeds, uint echoedClockMs) =>
        _port.Post(ChairFrames.Encode(new CommandFrame(++_sequence, order, _ticket, speeds, echoedClockMs)));

    private void Hear(ReadOnlySpan<byte> bytes)
    {
        foreach (var next in bytes)
        {
            if (_frames.Push(next) is { } status)
            {
                _newest = new Report(status, _clock.GetTimestamp());
            }
        }
    }

    private sealed record Report(StatusFrame Status, long Timestamp);
}
