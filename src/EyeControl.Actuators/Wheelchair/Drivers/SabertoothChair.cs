namespace EyeControl.Actuators.Wheelchair.Drivers;

/// <summary>
/// A Sabertooth in packetized serial mode, with motor 1 on the left. It never answers, forgets its time-out when it
/// loses power, and starts again at the first packet after a time-out. So every renewal sets the time-out again, and
/// none is sent once the time-out may have run out.
/// </summary>
internal sealed class SabertoothChair : IChair
{
    private const byte BaudRateProbe = 0xAA;
    private const byte LeftForward = 0;
    private const byte RightForward = 4;
    private const byte SetTimeout = 14;
    private const byte TimeoutTenths = 2;
    private const int FullSpeed = 126;
    private const double LongestGapSeconds = 0.18;

    // A renewal fills 12.5 ms at 9600 baud; this sends one at every second tick.
    private const double RenewalSeconds = 0.035;

    private readonly IChairPort _port;
    private readonly byte _address;
    private readonly TimeProvider _clock;
    private WheelSpeeds _target;
    private WheelSpeeds _speeds;
    private double? _sentSeconds;
    private long _sentTimestamp;

    public SabertoothChair(IChairPort port, byte address, TimeProvider clock)
    {
        (_port, _address, _clock) = (port, address, clock);
        StartAfresh();
    }

    public StopReason? Hindrance => _port.IsConnected ? null : StopReason.NoAnswer;

    public void Arm() => StartAfresh();

    public StopReason? Drive(WheelSpeeds speeds, double timeSeconds)
    {
        if (!_port.IsConnected || _port.HasLapsed)
        {
            return Hindrance ?? StopReason.KeepAliveMissed;
        }
        var seconds = timeSeconds - (_sentSeconds ??= timeSeconds);
        if (seconds < RenewalSeconds && speeds == _target)
        {
            return null;
        }
        (_target, _speeds) = (speeds, _speeds.RampedToward(speeds, seconds));
        _port.Post(Renewal(), _sentTimestamp + (long)(LongestGapSeconds * _clock.TimestampFrequency));
        (_sentSeconds, _sentTimestamp) = (timeSeconds, _clock.GetTimestamp());
        return null;
    }

    public void Disarm()
    {
        _target = _speeds = WheelSpeeds.Still;
        _port.Post([.. Renewal(), .. Renewal()]);
    }

    public void Dispose() => _port.Dispose();

    // Older models learn the baud rate from the first byte after power-up, whenever that was.
    private void StartAfresh()
    {
        _target = _speeds = WheelSpeeds.Still;
        (_sentSeconds, _sentTimestamp) = (null, _clock.GetTimestamp());
        _port.Post([BaudRateProbe, .. Renewal()]);
    }

    private byte[] Renewal() =>
        [
            .. Packet(SetTimeout, TimeoutTenths),
            .. Motor(LeftForward, _speeds.Left),
            .. Motor(RightForward, _speeds.Right),
        ];

    private byte[] Motor(byte forward, double speed) =>
        Packet((byte)(speed < 0 ? forward + 1 : forward), (byte)(Math.Min(Math.Abs(speed), 1) * FullSpeed));

    private byte[] Packet(byte command, byte data) =>
        [_address, command, data, (byte)((_address + command + data) & 0x7F)];
}
