using System.Runtime.InteropServices;

namespace EyeControl.Acquisition.Boards.Decoding;

/// <summary>Collects a decoder's frames, with NaN in the place of each one that was lost.</summary>
internal sealed class FrameBatch(IBoardDecoder decoder) : IFrameSink
{
    private readonly List<double> _values = [];
    private int? _lastCounter;
    private int _framesOfSilence;

    public Span<double> Values => CollectionsMarshal.AsSpan(_values);

    public int FrameCount => _values.Count / decoder.ChannelCount;

    public int LostCount { get; private set; }

    /// <summary>The longest stretch of frames that had no loss.</summary>
    public int LongestRun { get; private set; }

    private int Run { get; set; }

    public static FrameBatch Of(IBoardDecoder decoder, ReadOnlySpan<byte> bytes)
    {
        var batch = new FrameBatch(decoder);
        batch.Decode(bytes);
        return batch;
    }

    /// <param name="bytes">The next bytes from the board.</param>
    /// <param name="framesOfSilence">
    /// How many frames the silence before them could have held. That stands in for a missing counter, and tells how
    /// often a short one has wrapped.
    /// </param>
    public void Decode(ReadOnlySpan<byte> bytes, int framesOfSilence = 0)
    {
        _framesOfSilence = framesOfSilence;
        decoder.Decode(bytes, this);
    }

    /// <summary>Empties the batch, but goes on following the counter.</summary>
    public void Clear()
    {
        _values.Clear();
        (LostCount, LongestRun, Run) = (0, 0, 0);
    }

    public void Add(ReadOnlySpan<double> values, int counter)
    {
        AddLost(GapBefore(counter));
        (_lastCounter, _framesOfSilence) = (counter, 0);
        _values.AddRange(values);
        LongestRun = Math.Max(LongestRun, ++Run);
    }

    public void AddLost(int frameCount)
    {
        if (frameCount == 0)
        {
            return;
        }
        var start = _values.Count;
        CollectionsMarshal.SetCount(_values, start + frameCount * decoder.ChannelCount);
        Values[start..].Fill(double.NaN);
        LostCount += frameCount;
        Run = 0;
    }

    private int GapBefore(int counter)
    {
        var modulus = decoder.CounterModulus;
        if (modulus == 0 || _lastCounter is not { } last)
        {
            return _framesOfSilence;
        }
        var gap = (counter - last - 1 + modulus) % modulus;
        // An unbroken count after a silence means that the frames were held up, not lost.
        var wraps = gap == 0 ? 0 : Math.Max(0, (int)Math.Round((_framesOfSilence - gap) / (double)modulus));
        return gap + wraps * modulus;
    }
}
