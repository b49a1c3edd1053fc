namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>Turns the samples of a record, stored signal after signal, into frames and back.</summary>
internal sealed class EdfRecordCodec(EdfHeader header)
{
    private readonly int _width = header.Channels.Count();
    private readonly double[] _samples = new double[header.FramesPerRecord];

    public void Decode(ReadOnlySpan<byte> record, Span<double> frames)
    {
        var (channel, size) = (0, header.SampleBytes);
        foreach (var signal in header.Signals)
        {
            if (!signal.HoldsAnnotations)
            {
                var samples = _samples.AsSpan(0, signal.SamplesPerRecord);
                for (int index = 0, at = 0; index < samples.Length; index++, at += size)
                {
                    var digital =
                        size == 2
                            ? record[at] | (sbyte)record[at + 1] << 8
                            : record[at] | record[at + 1] << 8 | (sbyte)record[at + 2] << 16;
                    samples[index] = signal.Scale.Decode(digital);
                }
                FrameBlocks.Spread(samples, frames, channel++, _width);
            }
            record = record[(signal.SamplesPerRecord * size)..];
        }
    }

    /// <summary>Fills in channels of one rate, and returns the rest of the record, which is for annotations.</summary>
    public Span<byte> Encode(ReadOnlySpan<double> frames, Span<byte> record)
    {
        var at = 0;
        for (var channel = 0; channel < _width; channel++)
        {
            var scale = header.Signals[channel].Scale;
            for (var index = channel; index < frames.Length; index += _width)
            {
                var digital = scale.Encode(frames[index]);
                for (var part = 0; part < header.SampleBytes; part++)
                {
                    record[at++] = (byte)(digital >> 8 * part);
                }
            }
        }
        return record[at..];
    }
}
