using System.Runtime.InteropServices;
using System.Text;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>Writes MATLAB v5: <c>fs</c>, <c>labels</c>, <c>units</c>, <c>events</c> and <c>data</c>, a column for each channel.</summary>
internal sealed class MatWriter(RecordingPlan plan) : RecordingWriter
{
    /// <summary>MATLAB loads no larger variable from this format.</summary>
    private const long MostBytes = int.MaxValue - 1024;
    private const int FieldNameBytes = 32;

    private readonly AtomicFile _file = new(plan.Path);

    // The file stores column after column, and the length of a column is known only at the end.
    private readonly FileStream _frames = MatValues.CreateScratch();
    private readonly List<Annotation> _events = [.. plan.Events];

    public override void Write(ReadOnlySpan<double> frames)
    {
        if (_frames.Position + (long)frames.Length * sizeof(double) > MostBytes)
        {
            throw new InputException(
                $"'{plan.Path}' would pass the 2 GB that a MATLAB v5 variable can hold; write EDF or BDF instead."
            );
        }
        _frames.Write(MemoryMarshal.AsBytes(frames));
    }

    public override void Annotate(Annotation annotation) => _events.Add(annotation);

    public override void Complete()
    {
        var (output, channels) = (_file.Stream, plan.Layout.Channels);
        var events = _events.OrderBy(item => item.OnsetSeconds).ToList();
        output.Write(
            Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file, written by EyeControl".PadRight(MatContents.HeaderBytes - 4))
        );
        output.Write(MemoryMarshal.AsBytes<ushort>([0x0100, 'M' << 8 | 'I']));
        output.Write(Numbers("fs", [plan.Layout.RateHz]));
        output.Write(Texts("labels", [.. channels.Select(ChannelRoles.NameWithRole)]));
        output.Write(Texts("units", [.. channels.Select(channel => channel.Unit)]));
        output.Write(
            Struct(
                "events",
                ("onset", Numbers("", [.. events.Select(item => item.OnsetSeconds)])),
                ("duration", Numbers("", [.. events.Select(item => item.DurationSeconds)])),
                ("trial_type", Texts("", [.. events.Select(item => item.Label)]))
            )
        );
        WriteData(output, channels.Count);
        _file.Commit();
    }

    public override void Dispose()
    {
        _file.Dispose();
        _frames.Dispose();
    }

    /// <summary>Last in the file, so that a copy that is cut short still has its rate and its names.</summary>
    private void WriteData(Stream output, int width)
    {
        var length = (int)_frames.Length;
        var frameCount = length / sizeof(double) / width;
        var heading = Heading(MatClass.Double, frameCount, width, "data");
        output.Write([.. Tag(MatType.Matrix, heading.Length + 8 + length), .. heading, .. Tag(MatType.Double, length)]);
        var (start, blockFrames) = (output.Position, 16 * RecordingLimits.BlockFrames(width));
        var (block, column) = (new double[blockFrames * width], new double[blockFrames]);
        _frames.Position = 0;
        for (var first = 0; first < frameCount; first += blockFrames)
        {
            var count = Math.Min(blockFrames, frameCount - first);
            _frames.ReadExactly(MemoryMarshal.AsBytes(block.AsSpan(0, count * width)));
            for (var channel = 0; channel < width; channel++)
            {
                for (var frame = 0; frame < count; frame++)
                {
                    column[frame] = block[frame * width + channel];
                }
                output.Position = start + ((long)channel * frameCount + first) * sizeof(double);
                output.Write(MemoryMarshal.AsBytes(column.AsSpan(0, count)));
            }
        }
    }

    private static byte[] Numbers(string name, ReadOnlySpan<double> values) =>
        Element(
            MatType.Matrix,
            [
                .. Heading(MatClass.Double, values.Length, 1, name),
                .. Element(MatType.Double, MemoryMarshal.AsBytes(values)),
            ]
        );

    private static byte[] Texts(string name, string[] texts) =>
        Element(MatType.Matrix, [.. Heading(MatClass.Cell, texts.Length, 1, name), .. texts.SelectMany(Text)]);

    private static byte[] Text(string text) =>
        Element(
            MatType.Matrix,
            [
                .. Heading(MatClass.Char, Math.Min(1, text.Length), text.EnumerateRunes().Count(), ""),
                .. Element(MatType.Utf8, Encoding.UTF8.GetBytes(text)),
            ]
        );

    private static byte[] Struct(string name, params (string Name, byte[] Value)[] fields) =>
        Element(
            MatType.Matrix,
            [
                .. Heading(MatClass.Struct, 1, 1, name),
                // MATLAB expects this one element in the short form, which shares eight bytes with its tag.
                .. Integers(sizeof(int) << 16 | (int)MatType.Int32, FieldNameBytes),
                .. Element(
                    MatType.Int8,
                    Encoding.ASCII.GetBytes(
                        string.Concat(fields.Select(field => field.Name.PadRight(FieldNameBytes, '\0')))
                    )
                ),
                .. fields.SelectMany(field => field.Value),
            ]
        );

    private static byte[] Heading(MatClass kind, int rows, int columns, string name) =>
        [
            .. Element(MatType.UInt32, Integers((int)kind, 0)),
            .. Element(MatType.Int32, Integers(rows, columns)),
            .. Element(MatType.Int8, Encoding.ASCII.GetBytes(name)),
        ];

    private static byte[] Element(MatType type, ReadOnlySpan<byte> data) =>
        [.. Tag(type, data.Length), .. data, .. new byte[-data.Length & 7]];

    private static byte[] Tag(MatType type, int length) => Integers((int)type, length);

    private static byte[] Integers(params ReadOnlySpan<int> values) => MemoryMarshal.AsBytes(values).ToArray();
}
