using System.Buffers.Binary;
using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Actuators.Wheelchair.Drivers;

internal enum FrameOrder : byte
{
    Disarm,
    Arm,
    Drive,
}

[Flags]
internal enum ChairConditions : byte
{
    None = 0,
    Armed = 1,
    StopSwitchOpen = 2,
    FrontBlocked = 4,
    RearBlocked = 8,
}

/// <param name="Sequence">Rises by one with each frame.</param>
/// <param name="Order">What to do.</param>
/// <param name="Ticket">The chair's ticket when the user armed it.</param>
/// <param name="Speeds">Sent in whole percent, rounded toward zero.</param>
/// <param name="EchoedClockMs">The chair's clock in the newest status.</param>
internal readonly record struct CommandFrame(
    byte Sequence,
    FrameOrder Order,
    byte Ticket,
    WheelSpeeds Speeds,
    uint EchoedClockMs
);

/// <param name="Version">The protocol's version.</param>
/// <param name="Acknowledged">The sequence number of the last frame that was obeyed.</param>
/// <param name="Conditions">The state and the inputs.</param>
/// <param name="Reason">Why the chair last disarmed.</param>
/// <param name="Ticket">Changes at every stop.</param>
/// <param name="Speeds">What the motors get, after the limits.</param>
/// <param name="ClockMs">The time since the chair's controller started.</param>
internal readonly record struct StatusFrame(
    byte Version,
    byte Acknowledged,
    ChairConditions Conditions,
    StopReason Reason,
    byte Ticket,
    WheelSpeeds Speeds,
    uint ClockMs
)
{
    public bool IsArmed => Conditions.HasFlag(ChairConditions.Armed);
}

/// <summary>The host's side of docs/wheelchair-protocol.md. An instance finds the statuses in one stream.</summary>
internal sealed class ChairFrames
{
    public const int BaudRate = 115200;
    public const byte Version = 1;
    private const byte Sync = 0xEC;

    private static readonly StopReason[] Reasons =
    [
        StopReason.Restarted,
        StopReason.Interrupted,
        StopReason.KeepAliveMissed,
        StopReason.StopSwitch,
        StopReason.FrontObstacle,
        StopReason.RearObstacle,
    ];

    private readonly byte[] _window = new byte[15];

    public static byte[] Encode(CommandFrame command)
    {
        var frame = new byte[13];
        (frame[0], frame[1]) = (Sync, (byte)'H');
        (frame[2], frame[3], frame[4]) = (command.Sequence, (byte)command.Order, command.Ticket);
        (frame[5], frame[6]) = (ToPercent(command.Speeds.Left), ToPercent(command.Speeds.Right));
        BinaryPrimitives.WriteUInt32LittleEndian(frame.AsSpan(7), command.EchoedClockMs);
        BinaryPrimitives.WriteUInt16BigEndian(frame.AsSpan(11), Crc16.Of(frame.AsSpan(0, 11)));
        return frame;
    }

    /// <summary>Takes the next byte, and gives the status that it completes.</summary>
    public StatusFrame? Push(byte next)
    {
        _window.AsSpan(1).CopyTo(_window);
        _window[^1] = next;
        if (_window is not [Sync, (byte)'C', ..] || Crc16.Of(_window) != 0)
        {
            return null;
        }
        return new StatusFrame(
            Version: _window[2],
            Acknowledged: _window[3],
            (ChairConditions)_window[4],
            _window[5] < Reasons.Length ? Reasons[_window[5]] : StopReason.WrongFirmware,
            Ticket: _window[6],
            new WheelSpeeds((sbyte)_window[7] / 100.0, (sbyte)_window[8] / 100.0),
            BinaryPrimitives.ReadUInt32LittleEndian(_window.AsSpan(9))
        );
    }

    private static byte ToPercent(double speed) => (byte)(sbyte)Math.Round(Math.Clamp(speed, -1, 1) * 100, 6);
}
