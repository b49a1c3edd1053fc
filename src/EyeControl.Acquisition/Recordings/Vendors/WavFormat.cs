using System.Buffers.Binary;
using EyeControl.Acquisition.Recordings.Events;
using EyeControl.Acquisition.Signals;
using NAudio.Wave;

namespace EyeControl.Acquisition.Recordings.Vendors;

/// <summary>WAV, as Spike Recorder and sound cards write it, with Spike Recorder's marker file.</summary>
internal sealed class WavFormat : IRecordingFormat
{
    private const int LongestFormatChunk = 100;

    public bool Recognises(RecordingFile file) => file.Head.StartsWith("RIFF"u8) || file.HasExtension(".wav");

    public RecordingContent Read(RecordingFile file)
    {
        var (format, start, length) = FindSamples(file);
        var frameCount = length / format.BlockAlign;
        var unit = format.Encoding == WaveFormatEncoding.Pcm ? $"int{format.BitsPerSample} counts" : "";
        return new RecordingContent(
            "WAV",
            [
                .. Enumerable
                    .Range(1, format.Channels)
                    .Select(number => RecordedChannel.Named($"ch{number}", unit, format.SampleRate, frameCount)),
            ],
            frameCount,
            Blocks(file.Path, format, start, frameCount)
        )
        {
            Events = Markers(file),
        };
    }

    /// <summary>
    /// Walks the chunks itself, because a recorder that was killed leaves sizes that NAudio's file reader rejects or
    /// takes for an empty recording.
    /// </summary>
    private static (WaveFormat Format, long Start, long Length) FindSamples(RecordingFile file)
    {
        using var reader = new BinaryReader(RecordingFile.OpenRead(file.Path));
        var stream = reader.BaseStream;
        WaveFormat? format = null;
        var isWave = file.Head.StartsWith("RIFF"u8) && file.Head.IndexOf("WAVE"u8) == 8;
        for (long next = 12; isWave && next + 8 <= stream.Length; )
        {
            stream.Position = next;
            var (name, stated) = (reader.ReadBytes(4), reader.ReadUInt32());
            var present = stream.Length - stream.Position;
            next = stream.Position + stated + stated % 2;
            if (name.AsSpan().SequenceEqual("fmt "u8) && stated is >= 16 and <= LongestFormatChunk && stated <= present)
            {
                format = ParseFormat(file, reader.ReadBytes((int)stated));
            }
            else if (name.AsSpan().SequenceEqual("data"u8) && format is not null)
            {
                if (stated > 0 && stated <= present)
                {
                    return (format, stream.Position, stated);
                }
                file.Warn(
                    $"is cut short or was not closed by its recorder; the {present / format.BlockAlign} samples that are there are used"
                );
                return (format, stream.Position, present);
            }
        }
        throw file.Refuse("has a damaged WAV header or no samples; export it again");
    }

    private static WaveFormat ParseFormat(RecordingFile file, ReadOnlySpan<byte> chunk)
    {
        var encoding = (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(chunk);
        if (encoding == WaveFormatEncoding.Extensible && chunk.Length >= 26)
        {
            encoding = (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(chunk[24..]);
        }
        var (channels, rateHz) = (
            BinaryPrimitives.ReadUInt16LittleEndian(chunk[2..]),
            BinaryPrimitives.ReadUInt32LittleEndian(chunk[4..])
        );
        var bits = BinaryPrimitives.ReadUInt16LittleEndian(chunk[14..]);
        RecordingLimits.CheckChannels(file, channels);
        RecordingLimits.CheckRate(file, rateHz);
        if (
            channels == 0
            || (encoding, bits)
                is not ((WaveFormatEncoding.Pcm, 8 or 16 or 24 or 32) or (WaveFormatEncoding.IeeeFloat, 32 or 64))
        )
        {
            throw file.Refuse(
                $"holds {channels} channels of {bits}-bit {encoding} sound, which is not read; export it as PCM"
            );
        }
        var frameBytes = channels * bits / 8;
        return WaveFormat.CreateCustomFormat(
            encoding,
            (int)rateHz,
            channels,
            (int)Math.Min(int.MaxValue, rateHz * frameBytes),
            frameBytes,
            bits
        );
    }

    private static IEnumerable<ReadOnlyMemory<double>> Blocks(
        string path,
        WaveFormat format,
        long start,
        long frameCount
    )
    {
        using var stream = RecordingFile.OpenRead(path);
        stream.Position = start;
        var (blockFrames, size) = (RecordingLimits.BlockFrames(format.Channels), format.BitsPerSample / 8);
        var (bytes, block) = (new byte[blockFrames * format.BlockAlign], new double[blockFrames * format.Channels]);
        for (var left = frameCount; left > 0; left -= blockFrames)
        {
            var count = (int)Math.Min(left, blockFrames) * format.Channels;
            stream.ReadExactly(bytes, 0, count * size);
            for (var index = 0; index < count; index++)
            {
                block[index] = Decode(bytes.AsSpan(index * size, size), format.Encoding);
            }
            yield return block.AsMemory(0, count);
        }
    }

    private static double Decode(ReadOnlySpan<byte> sample, WaveFormatEncoding encoding) =>
        sample.Length switch
        {
            1 => sample[0] + sbyte.MinValue,
            2 => BinaryPrimitives.ReadInt16LittleEndian(sample),
            3 => sample[0] | sample[1] << 8 | (sbyte)sample[2] << 16,
            4 when encoding == WaveFormatEncoding.Pcm => BinaryPrimitives.ReadInt32LittleEndian(sample),
            4 => FrameBlocks.FiniteOrLost(BinaryPrimitives.ReadSingleLittleEndian(sample)),
            _ => FrameBlocks.FiniteOrLost(BinaryPrimitives.ReadDoubleLittleEndian(sample)),
        };

    private static List<Annotation> Markers(RecordingFile file) =>
        (file.Companion("-events.txt") ?? file.Companion(".txt")) is { } path
            ? SpikeRecorderMarkers.Read(file, path)
            : [];
}
