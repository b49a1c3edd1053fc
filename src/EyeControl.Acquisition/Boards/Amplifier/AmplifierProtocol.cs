using System.Buffers.Binary;
using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>The wire format of firmware/amplifier, as docs/amplifier-protocol.md gives it.</summary>
internal static class AmplifierProtocol
{
    public const int Version = 1;
    public const int MostChannels = 6;
    public const byte StatusKind = 0x80;
    public const int StatusBytes = 16;

    public static ReadOnlySpan<byte> Sync => [0xEC, 0xA5];

    public static byte[] Identify() => Command(0xC0, 0, 0, 0);

    public static byte[] Configure(AmplifierShape shape) => Command(0xC1, shape.RateCode, shape.Channels, 0);

    public static byte[] Select(MagdalenaSwitches switches) =>
        Command(0xC2, (int)switches.Module, switches.Source, (int)switches.Gain);

    public static byte[] StartCurrent(int hz) => Command(0xC3, hz >> 16, hz >> 8, hz);

    public static byte[] RenewCurrent(int hz) => Command(0xC4, hz >> 16, hz >> 8, hz);

    public static byte[] StopCurrent() => Command(0xC5, 0, 0, 0);

    private static byte[] Command(byte code, int first, int second, int third)
    {
        byte[] frame = [.. Sync, code, (byte)first, (byte)second, (byte)third, 0, 0];
        BinaryPrimitives.WriteUInt16BigEndian(frame.AsSpan(^2), Crc16.Of(frame.AsSpan(..^2)));
        return frame;
    }
}
