using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Text;

/// <summary>One line of numbers a sample. A garbled line is a lost sample; a line of plain words is passed over.</summary>
internal sealed class TextDecoder(TextFormat format) : IBoardDecoder
{
    private readonly ByteWindow _line = new(TextLine.LongestBytes);
    private readonly TextLine _parser = new();
    private readonly SpliceGuard _guard = new(format.Columns.Length);
    private readonly double[] _values = new double[format.Columns.Length];
    private bool _isFirstLine = true;
    private int _soundLength;

    public int ChannelCount => _values.Length;

    public int CounterModulus => 0;

    public void Decode(ReadOnlySpan<byte> bytes, IFrameSink sink)
    {
        foreach (var value in bytes)
        {
            if (value is (byte)'\r' or (byte)'\n')
            {
                // The first line may have lost its beginning, and would still look like a number.
                if (!_isFirstLine && !_line.Bytes.IsEmpty)
                {
                    TakeLine(_line.Bytes, sink);
                }
                _isFirstLine = false;
                _line.Clear();
            }
            else if (!_line.IsFull)
            {
                _line.Add(value);
            }
        }
    }

    private void TakeLine(ReadOnlySpan<byte> line, IFrameSink sink)
    {
        if (!_line.IsFull && _parser.TryParse(line) && _parser.Shape == format.Shape)
        {
            for (var channel = 0; channel < _values.Length; channel++)
            {
                _values[channel] = _parser.Values[format.Columns[channel]];
            }
            _guard.Add(_values, line.Length, sink);
            _soundLength = line.Length;
        }
        else if (_soundLength > 0 && !IsMessage(line))
        {
            // A lost line end joins two lines.
            _guard.AddLost(line.Length >= 1.75 * _soundLength ? 2 : 1, sink);
        }
    }

    private static bool IsMessage(ReadOnlySpan<byte> line) =>
        !line.ContainsAnyInRange((byte)'0', (byte)'9') && !line.ContainsAnyExceptInRange((byte)'\t', (byte)'~');
}
