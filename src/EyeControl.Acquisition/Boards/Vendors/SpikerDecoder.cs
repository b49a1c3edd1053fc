using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>
/// Two bytes of seven bits a sample, with the top bit set on the first byte of a frame only. Messages from the board
/// may interrupt a frame anywhere. There is no counter, so only a damaged frame is known to be lost.
/// </summary>
internal sealed class SpikerDecoder(int channelCount) : IBoardDecoder
{
    private const int LongestMessageBytes = 64;

    private readonly ByteWindow _possibleMarker = new(MessageStart.Length);
    private readonly byte[] _frame = new byte[2 * channelCount];
    private readonly double[] _values = new double[channelCount];
    private int? _frameLength;
    private int _messageBytesLeft;

    public int ChannelCount => _values.Length;

    public int CounterModulus => 0;

    private static ReadOnlySpan<byte> MessageStart => [0xFF, 0xFF, 0x01, 0x01, 0x80, 0xFF];

    private static ReadOnlySpan<byte> MessageEnd => [0xFF, 0xFF, 0x01, 0x01, 0x81, 0xFF];

    public void Decode(ReadOnlySpan<byte> bytes, IFrameSink sink)
    {
        foreach (var value in bytes)
        {
            _possibleMarker.Add(value);
            while (!MessageStart.StartsWith(_possibleMarker.Bytes) && !MessageEnd.StartsWith(_possibleMarker.Bytes))
            {
                Take(_possibleMarker.Bytes[0], sink);
                _possibleMarker.Drop(1);
            }
            if (_possibleMarker.IsFull)
            {
                _messageBytesLeft = _possibleMarker.Bytes.SequenceEqual(MessageStart) ? LongestMessageBytes : 0;
                _possibleMarker.Clear();
            }
        }
    }

    private void Take(byte value, IFrameSink sink)
    {
        if (_messageBytesLeft > 0)
        {
            _messageBytesLeft--;
            return;
        }
        if (value >= 0x80)
        {
            EndFrame(sink);
            _frameLength = 0;
        }
        if (_frameLength is { } length && length < _frame.Length)
        {
            _frame[length] = value;
        }
        _frameLength++;
    }

    private void EndFrame(IFrameSink sink)
    {
        if (_frameLength == _frame.Length)
        {
            for (var channel = 0; channel < _values.Length; channel++)
            {
                _values[channel] = (_frame[2 * channel] & 0x7F) << 7 | _frame[2 * channel + 1];
            }
            sink.Add(_values, counter: 0);
        }
        else if (_frameLength is { } length)
        {
            sink.AddLost((length + _frame.Length - 1) / _frame.Length);
        }
    }
}
