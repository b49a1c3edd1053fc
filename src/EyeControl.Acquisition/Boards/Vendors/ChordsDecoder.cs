using System.Buffers.Binary;
using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>C7 7C, a counter, a big-endian 16-bit count for each channel, 01.</summary>
internal sealed class ChordsDecoder(int channelCount) : FramedDecoder(channelCount, 2 * channelCount + 4, 256)
{
    protected override bool IsFrame(ReadOnlySpan<byte> frame) => frame is [0xC7, 0x7C, .., 0x01];

    protected override int CounterOf(ReadOnlySpan<byte> frame) => frame[2];

    protected override void Unpack(ReadOnlySpan<byte> frame, Span<double> values)
    {
        for (var channel = 0; channel < values.Length; channel++)
        {
            values[channel] = BinaryPrimitives.ReadUInt16BigEndian(frame[(3 + 2 * channel)..]);
        }
    }
}
