using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>Writes EDF+ or BDF+ from a signal that can be read twice: first for its ranges, then for its values.</summary>
internal sealed class EdfExportWriter : RecordingWriter
{
    private readonly AtomicFile _file;
    private readonly EdfRecordBuffer _buffer;

    public EdfExportWriter(RecordingPlan plan, int sampleBytes, IEnumerable<ReadOnlyMemory<double>> preview)
    {
        var width = plan.Layout.Channels.Count;
        var (ranges, events, frameCount) = (ValueRange.ForChannels(width), plan.Events.ToList(), 0L);
        var lost = new LostStretches(plan.Layout, events.Add);
        foreach (var block in preview)
        {
            ValueRange.Include(ranges, block.Span);
            lost.Push(block.Span);
            frameCount += block.Length / width;
        }
        lost.Finish();

        var size = EdfRecordSize.ForExport(plan.Layout.RateHz, frameCount, width);
        var recordCount = (frameCount + size.Frames - 1) / size.Frames;
        var scales = ranges.Select(range => EdfScale.Fit(range, 8 * sampleBytes, toGrow: false));
        var encoder = new EdfEncoder(plan, sampleBytes, size, scales, recordCount, events);
        Warnings.AddRange(encoder.DescribeRounding(plan.Path, ranges));
        _file = new AtomicFile(plan.Path);
        _file.Stream.Write(
            (encoder.Header with { PaddingFrames = (int)(recordCount * size.Frames - frameCount) }).ToBytes()
        );
        _buffer = new EdfRecordBuffer(size.Frames, width, frames => _file.Stream.Write(encoder.Encode(frames)));
    }

    public override void Write(ReadOnlySpan<double> frames) => _buffer.Push(frames);

    public override void Annotate(Annotation annotation) =>
        throw new InvalidOperationException("An export takes its annotations from its plan.");

    public override void Complete()
    {
        _buffer.Pad();
        _file.Commit();
    }

    public override void Dispose() => _file.Dispose();
}
