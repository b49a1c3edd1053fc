using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>A0, a counter, eight signed big-endian 24-bit counts, six auxiliary bytes, Cx.</summary>
internal sealed class CytonDecoder() : FramedDecoder(Channels, 33, 256)
{
    public const int Channels = 8;

    protected override bool IsFrame(ReadOnlySpan<byte> frame) => frame is [0xA0, .., >= 0xC0 and <= 0xCF];

    protected override int CounterOf(ReadOnlySpan<byte> frame) => frame[1];

    protected override void Unpack(ReadOnlySpan<byte> frame, Span<double> values)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            var bytes = frame[(2 + 3 * channel)..];
            values[channel] = (sbyte)bytes[0] << 16 | bytes[1] << 8 | bytes[2];
        }
    }
}
