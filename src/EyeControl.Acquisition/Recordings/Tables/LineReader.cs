using System.Runtime.CompilerServices;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Reads a text file line by line as bytes, with any line ending, in constant memory.</summary>
internal sealed class LineReader(string path) : IDisposable
{
    private readonly Stream _text = TextFile.OpenUtf8(path);
    private byte[] _buffer = new byte[1 << 16];
    private int _lineStart;
    private int _lineLength;
    private int _next;
    private int _end;
    private bool _afterReturn;

    /// <summary>The line without its ending, valid until the next is read.</summary>
    public ReadOnlySpan<byte> Bytes => _buffer.AsSpan(_lineStart, _lineLength);

    public string Text => TextFile.Decode(Bytes);

    /// <summary>The line's number, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the file ends inside this line.</summary>
    public bool IsUnfinished { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        while (true)
        {
            var rest = _buffer.AsSpan(_next, _end - _next);
            var length = rest.IndexOfAny((byte)'\n', (byte)'\r');
            if (length < 0)
            {
                if (Refill())
                {
                    continue;
                }
                IsUnfinished = true;
                return _end > _next && Take(_end - _next, endingLength: 0);
            }
            var endsWindowsLine = _afterReturn && length == 0 && rest[0] == '\n';
            _afterReturn = rest[length] == '\r';
            if (!endsWindowsLine)
            {
                return Take(length, endingLength: 1);
            }
            _next++;
        }
    }

    public void Dispose() => _text.Dispose();

    private bool Take(int length, int endingLength)
    {
        (_lineStart, _lineLength) = (_next, length);
        _next += length + endingLength;
        Number++;
        return true;
    }

    private bool Refill()
    {
        _buffer.AsSpan(_next, _end - _next).CopyTo(_buffer);
        (_end, _next) = (_end - _next, 0);
        if (_end > RecordingLimits.LongestLineBytes)
        {
            // A power cut can leave a file with a long tail of zeros, which need not be kept.
            _end = _buffer.AsSpan(0, _end).TrimEnd((byte)0).Length + 1;
            if (_end > RecordingLimits.LongestLineBytes)
            {
                throw new InputException(
                    $"'{path}' has more than the limit of {RecordingLimits.LongestLineBytes} bytes in line {Number + 1}; save it as text with one sample to a line."
                );
            }
        }
        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, Math.Min(2 * _end, RecordingLimits.LongestLineBytes + 1));
        }
        var count = _text.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        return count > 0;
    }
}
