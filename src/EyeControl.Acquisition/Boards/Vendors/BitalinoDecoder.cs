using System.Buffers.Binary;
using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>
/// One little-endian integer that holds, from its top: a counter, a CRC and the digital lines, of four bits each; four
/// channels of ten bits; two of six. The six-bit ones are stretched to the scale of the others.
/// </summary>
internal sealed class BitalinoDecoder(int channelCount) : FramedDecoder(channelCount, FrameBytes[channelCount - 1], 16)
{
    private const int HeaderBits = 12;
    private const int FullBits = 10;

    protected override bool HasSyncBytes => false;

    private static ReadOnlySpan<byte> FrameBytes => [3, 4, 6, 7, 8, 8];

    protected override bool IsFrame(ReadOnlySpan<byte> frame)
    {
        var crc = 0;
        for (var index = 0; index < frame.Length; index++)
        {
            var value = index == frame.Length - 1 ? frame[index] & 0xF0 : frame[index];
            for (var bit = 7; bit >= 0; bit--)
            {
                crc = (crc << 1 & 0xF) ^ (crc >= 8 ? 3 : 0) ^ (value >> bit & 1);
            }
        }
        return crc == (frame[^1] & 0xF);
    }

    protected override int CounterOf(ReadOnlySpan<byte> frame) => frame[^1] >> 4;

    protected override void Unpack(ReadOnlySpan<byte> frame, Span<double> values)
    {
        Span<byte> padded = stackalloc byte[sizeof(ulong)];
        frame.CopyTo(padded[^frame.Length..]);
        var rest = BinaryPrimitives.ReadUInt64LittleEndian(padded) << HeaderBits;
        for (var channel = 0; channel < values.Length; channel++)
        {
            var bits = channel < 4 ? FullBits : 6;
            values[channel] = rest >> (64 - bits) << (FullBits - bits);
            rest <<= bits;
        }
    }
}
