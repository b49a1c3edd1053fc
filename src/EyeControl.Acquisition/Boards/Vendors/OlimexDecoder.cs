using System.Buffers.Binary;
using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>OpenEEG P2: A5 5A 02, a counter, six big-endian 10-bit counts in 16 bits each, switches.</summary>
internal sealed class OlimexDecoder() : FramedDecoder(Channels, 17, 256)
{
    public const int Channels = 6;

    protected override bool IsFrame(ReadOnlySpan<byte> frame) =>
        frame is [0xA5, 0x5A, 0x02, _, < 4, _, < 4, _, < 4, _, < 4, _, < 4, _, < 4, _, _];

    protected override int CounterOf(ReadOnlySpan<byte> frame) => frame[3];

    protected override void Unpack(ReadOnlySpan<byte> frame, Span<double> values)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            values[channel] = BinaryPrimitives.ReadUInt16BigEndian(frame[(4 + 2 * channel)..]);
        }
    }
}
