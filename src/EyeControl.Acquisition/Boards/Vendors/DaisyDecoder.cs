using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>A Cyton with its Daisy board: an odd frame holds channels 1 to 8, and the even one after it 9 to 16.</summary>
internal sealed class DaisyDecoder : IBoardDecoder, IFrameSink
{
    private readonly CytonDecoder _halves = new();
    private readonly double[] _values = new double[2 * CytonDecoder.Channels];
    private IFrameSink? _sink;
    private int? _oddCounter;

    public int ChannelCount => _values.Length;

    public int CounterModulus => _halves.CounterModulus / 2;

    public void Decode(ReadOnlySpan<byte> bytes, IFrameSink sink)
    {
        _sink = sink;
        _halves.Decode(bytes, this);
    }

    void IFrameSink.Add(ReadOnlySpan<double> values, int counter)
    {
        var isOdd = counter % 2 == 1;
        values.CopyTo(_values.AsSpan(isOdd ? 0 : CytonDecoder.Channels));
        if (_oddCounter is { } odd && counter == (odd + 1) % _halves.CounterModulus)
        {
            _sink?.Add(_values, odd / 2);
        }
        _oddCounter = isOdd ? counter : null;
    }

    void IFrameSink.AddLost(int frameCount) => _oddCounter = null;
}
