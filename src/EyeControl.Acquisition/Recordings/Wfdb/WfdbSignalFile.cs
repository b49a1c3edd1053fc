using System.Buffers.Binary;

namespace EyeControl.Acquisition.Recordings.Wfdb;

/// <summary>Unpacks the digital values of the signals that are interleaved in one file.</summary>
internal sealed class WfdbSignalFile : IDisposable
{
    private readonly FileStream _stream;
    private readonly int _format;
    private readonly int _bits;
    private readonly int[] _ownerOfSlot;
    private readonly int[] _previous;
    private byte[] _bytes = [];

    public WfdbSignalFile(string path, IReadOnlyList<WfdbSignal> signals)
    {
        _format = signals[0].Format;
        _bits = BitsOf(_format)
            ?? throw new InputException(
                $"'{path}' is in WFDB format {_format}, which is not read; convert it to format 16 with the WFDB tool xform."
            );
        _ownerOfSlot = [.. signals.SelectMany((signal, index) => Enumerable.Repeat(index, signal.SamplesPerFrame))];
        _previous = [.. signals.Select(signal => signal.FirstValue)];
        _stream = RecordingFile.OpenRead(path);
        _stream.Position = signals[0].ByteOffset;
        StoredFrames = Math.Max(0, _stream.Length - _stream.Position) * 8 / _bits / ValuesPerFrame;
    }

    public long StoredFrames { get; }

    public int ValuesPerFrame => _ownerOfSlot.Length;

    /// <summary>The value that marks a missing sample. Differences have none.</summary>
    public int Missing => _format == 8 ? int.MinValue : -1 << (_bits - 1);

    /// <summary>Reads whole frames. Their number must be even except at the end, since format 212 packs pairs.</summary>
    public void Read(Span<int> values)
    {
        var length = (int)(((long)values.Length * _bits + 7) / 8);
        _bytes = _bytes.Length < length ? new byte[length] : _bytes;
        _stream.ReadExactly(_bytes, 0, length);
        for (var index = 0; index < values.Length; index++)
        {
            var at = _bytes.AsSpan((int)((long)index * _bits / 8));
            values[index] = _format switch
            {
                212 when index % 2 == 0 => (at[0] | at[1] << 8) << 20 >> 20,
                212 => (at[1] | at[0] >> 4 << 8) << 20 >> 20,
                16 => BinaryPrimitives.ReadInt16LittleEndian(at),
                61 => BinaryPrimitives.ReadInt16BigEndian(at),
                160 => BinaryPrimitives.ReadUInt16LittleEndian(at) + short.MinValue,
                80 => at[0] + sbyte.MinValue,
                24 => at[0] | at[1] << 8 | (sbyte)at[2] << 16,
                32 => BinaryPrimitives.ReadInt32LittleEndian(at),
                _ => _previous[_ownerOfSlot[index % ValuesPerFrame]] += (sbyte)at[0],
            };
        }
    }

    public void Dispose() => _stream.Dispose();

    private static int? BitsOf(int format) =>
        format switch
        {
            8 or 80 => 8,
            212 => 12,
            16 or 61 or 160 => 16,
            24 or 32 => format,
            _ => null,
        };
}
