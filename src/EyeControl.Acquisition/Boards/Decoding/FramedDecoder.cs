namespace EyeControl.Acquisition.Boards.Decoding;

/// <summary>
/// Finds frames of one length that have a counter but no strong checksum. Sync bytes can occur inside data, and a cut
/// frame looks whole, so a frame is believed only once the next one follows it; finding the place again takes three.
/// </summary>
internal abstract class FramedDecoder(int channelCount, int frameBytes, int counterModulus) : IBoardDecoder
{
    private const int FramesToStayLocked = 2;
    private const int FramesToLock = 3;

    private readonly ByteWindow _window = new(FramesToLock * frameBytes);
    private readonly double[] _values = new double[channelCount];
    private bool _isLocked;
    private bool _followsJunk;

    public int ChannelCount => _values.Length;

    public int CounterModulus => counterModulus;

    /// <summary>Without them, junk passes for the frame before a true one too often, so that frame is given up.</summary>
    protected virtual bool HasSyncBytes => true;

    private int FramesNeeded => _isLocked ? FramesToStayLocked : FramesToLock;

    public void Decode(ReadOnlySpan<byte> bytes, IFrameSink sink)
    {
        foreach (var value in bytes)
        {
            _window.Add(value);
            while (_window.Bytes.Length >= FramesNeeded * frameBytes)
            {
                _isLocked = StartsWithRun(FramesNeeded);
                var isDoubtful = _followsJunk && !HasSyncBytes;
                _followsJunk = !_isLocked;
                if (_isLocked && !isDoubtful)
                {
                    Unpack(Frame(0), _values);
                    sink.Add(_values, CounterOf(Frame(0)));
                }
                _window.Drop(_isLocked ? frameBytes : 1);
            }
        }
    }

    protected abstract bool IsFrame(ReadOnlySpan<byte> frame);

    protected abstract int CounterOf(ReadOnlySpan<byte> frame);

    protected abstract void Unpack(ReadOnlySpan<byte> frame, Span<double> values);

    private ReadOnlySpan<byte> Frame(int index) => _window.Bytes.Slice(index * frameBytes, frameBytes);

    private bool StartsWithRun(int length)
    {
        for (var index = 0; index < length; index++)
        {
            if (!IsFrame(Frame(index)) || CounterOf(Frame(index)) != (CounterOf(Frame(0)) + index) % counterModulus)
            {
                return false;
            }
        }
        return true;
    }
}
