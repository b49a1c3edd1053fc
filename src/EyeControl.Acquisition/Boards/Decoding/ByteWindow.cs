namespace EyeControl.Acquisition.Boards.Decoding;

/// <summary>The few bytes that a decoder has not yet made sense of.</summary>
internal sealed class ByteWindow(int capacity)
{
    private readonly byte[] _bytes = new byte[capacity];
    private int _count;

    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(0, _count);

    public bool IsFull => _count == _bytes.Length;

    public void Add(byte value) => _bytes[_count++] = value;

    /// <summary>Forgets the oldest bytes.</summary>
    public void Drop(int count)
    {
        Bytes[count..].CopyTo(_bytes);
        _count -= count;
    }

    public void Clear() => _count = 0;
}
