namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>The tag before an element: how it is stored, its length, and where the next element starts.</summary>
internal readonly record struct MatTag(MatType Type, long Length, long End);

/// <summary>Reads one variable forwards, packed or not. Damage is an InvalidDataException or an EndOfStreamException.</summary>
internal sealed class MatInput(MatPlace place) : IDisposable
{
    private const int LongestSmallElement = 1 << 20;
    private readonly Stream _stream = place.OpenVariable();
    private readonly byte[] _buffer = new byte[1 << 14];

    public long Position { get; private set; }

    public MatPlace Here => place with { Offset = Position };

    public MatTag ReadTag()
    {
        var (start, word) = (Position, ReadWord());
        // Up to four bytes of data share eight with their tag.
        if (word >> 16 != 0)
        {
            return word >> 16 <= 4
                ? new MatTag((MatType)(word & 0xFFFF), word >> 16, start + 8)
                : throw new InvalidDataException();
        }
        long length = ReadWord();
        return new MatTag(
            (MatType)word,
            length,
            Position + ((MatType)word == MatType.Compressed ? length : (length + 7) / 8 * 8)
        );
    }

    /// <summary>Reads a whole element that holds a size, a name or a text.</summary>
    public (MatType Type, byte[] Bytes) ReadSmall()
    {
        var tag = ReadTag();
        var bytes = tag.Length <= LongestSmallElement ? new byte[tag.Length] : throw new InvalidDataException();
        _stream.ReadExactly(bytes);
        Position += bytes.Length;
        SkipTo(tag.End);
        return (tag.Type, bytes);
    }

    public double[] ReadNumbers() => Numbers(ReadSmall());

    public double[] Numbers((MatType Type, byte[] Bytes) element)
    {
        var size = MatArray.SizeOf(element.Type);
        return
        [
            .. Enumerable
                .Range(0, element.Bytes.Length / size)
                .Select(index =>
                    MatArray.Decode(element.Bytes.AsSpan(index * size, size), element.Type, place.IsSwapped)
                ),
        ];
    }

    /// <summary>Moves forwards as far towards the position as the file allows.</summary>
    public void SkipTo(long position)
    {
        if (_stream.CanSeek)
        {
            var count = Math.Max(0, Math.Min(position - Position, _stream.Length - _stream.Position));
            _stream.Position += count;
            Position += count;
            return;
        }
        CopyTo(Stream.Null, position - Position);
    }

    public void CopyTo(Stream destination, long length)
    {
        for (
            int count;
            length > 0 && (count = _stream.Read(_buffer, 0, (int)Math.Min(length, _buffer.Length))) > 0;
            length -= count
        )
        {
            destination.Write(_buffer, 0, count);
            Position += count;
        }
    }

    public void Dispose() => _stream.Dispose();

    private uint ReadWord()
    {
        Span<byte> word = stackalloc byte[4];
        _stream.ReadExactly(word);
        Position += word.Length;
        return (uint)MatArray.Decode(word, MatType.UInt32, place.IsSwapped);
    }
}
