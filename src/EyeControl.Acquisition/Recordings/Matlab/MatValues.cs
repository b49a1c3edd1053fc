namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>Reads any stretch of an array. Frames need a piece of every column, so a packed one is unpacked first.</summary>
internal sealed class MatValues : IDisposable
{
    private const int MostBytesInMemory = 1 << 20;
    private readonly MatArray _array;
    private readonly Stream _stream;
    private readonly long _start;
    private readonly int _size;
    private byte[] _bytes = [];

    public MatValues(MatArray array)
    {
        (_array, _size) = (array, MatArray.SizeOf(array.Type));
        if (!array.Place.IsCompressed)
        {
            (_stream, _start) = (array.Place.OpenVariable(), array.Place.VariableStart + array.Place.Offset);
            return;
        }
        var length = array.Present * _size;
        _stream = length <= MostBytesInMemory ? new MemoryStream() : CreateScratch();
        using var packed = new MatInput(array.Place);
        packed.CopyTo(Stream.Null, array.Place.Offset);
        packed.CopyTo(_stream, length);
    }

    /// <summary>A temporary file that goes away when it is closed.</summary>
    public static FileStream CreateScratch() =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            1 << 16,
            FileOptions.DeleteOnClose
        );

    /// <summary>Values that a damaged file lacks are NaN.</summary>
    public void Read(long first, Span<double> values)
    {
        var count = (int)Math.Clamp(_array.Present - first, 0, values.Length);
        _bytes = _bytes.Length < count * _size ? new byte[count * _size] : _bytes;
        _stream.Position = _start + Math.Min(first, _array.Present) * _size;
        _stream.ReadExactly(_bytes, 0, count * _size);
        for (var index = 0; index < count; index++)
        {
            values[index] = MatArray.Decode(_bytes.AsSpan(index * _size, _size), _array.Type, _array.Place.IsSwapped);
        }
        values[count..].Fill(double.NaN);
    }

    public void Dispose() => _stream.Dispose();
}
