using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>Reads the frames of firmware/amplifier. Samples of another shape, as after a restart, are passed over.</summary>
internal sealed class AmplifierDecoder(AmplifierShape shape) : IBoardDecoder
{
    private const int HeaderBytes = 3;

    private readonly ByteWindow _window = new(AmplifierProtocol.StatusBytes);
    private readonly double[] _values = new double[shape.Channels];

    public AmplifierShape Shape => shape;

    public int ChannelCount => shape.Channels;

    public int CounterModulus => 256;

    /// <summary>The latest status frame.</summary>
    public AmplifierStatus? Status { get; private set; }

    public static AmplifierStatus? LastStatusIn(ReadOnlySpan<byte> bytes)
    {
        var decoder = new AmplifierDecoder(new AmplifierShape(RateCode: 0, Channels: 1));
        FrameBatch.Of(decoder, bytes);
        return decoder.Status;
    }

    public void Decode(ReadOnlySpan<byte> bytes, IFrameSink sink)
    {
        foreach (var value in bytes)
        {
            _window.Add(value);
            while (
                _window.Bytes.Length >= HeaderBytes
                && LengthOf(_window.Bytes) is var length
                && _window.Bytes.Length >= length
            )
            {
                var isFrame = length > 0 && Crc16.Of(_window.Bytes[..length]) == 0;
                if (isFrame)
                {
                    Take(_window.Bytes[..length], sink);
                }
                _window.Drop(isFrame ? length : 1);
            }
        }
    }

    private static int LengthOf(ReadOnlySpan<byte> start) =>
        !start.StartsWith(AmplifierProtocol.Sync) ? 0
        : start[2] == AmplifierProtocol.StatusKind ? AmplifierProtocol.StatusBytes
        : AmplifierShape.FromKind(start[2]) is { IsValid: true } kind ? kind.FrameBytes
        : 0;

    private void Take(ReadOnlySpan<byte> frame, IFrameSink sink)
    {
        if (frame[2] == AmplifierProtocol.StatusKind)
        {
            Status = AmplifierStatus.Parse(frame);
        }
        else if (AmplifierShape.FromKind(frame[2]) == shape)
        {
            var body = frame[(HeaderBytes + 1)..];
            for (var channel = 0; channel < _values.Length; channel++)
            {
                _values[channel] = body[channel] << 2 | body[_values.Length + channel / 4] >> 2 * (channel % 4) & 3;
            }
            sink.Add(_values, counter: frame[HeaderBytes]);
        }
    }
}
