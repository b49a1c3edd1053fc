using System.Text;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>
/// Writes EDF+ or BDF+ as the signal arrives, so that the file is valid after every record. The header fixes each
/// channel's range and the room for annotations, which nobody knows beforehand; when either proves too small, the
/// file is copied into a roomier one that replaces it atomically.
/// </summary>
internal sealed class EdfLiveWriter : RecordingWriter
{
    private const int SpareAnnotationBytes = 96;
    private const long SyncMilliseconds = 500;
    private readonly RecordingPlan _plan;
    private readonly int _sampleBytes;
    private readonly Func<string, FileStream> _open;
    private readonly EdfRecordSize _size;
    private readonly ValueRange[] _ranges;
    private readonly EdfRecordBuffer _buffer;
    private readonly LostStretches _lost;
    private readonly List<Annotation> _events;
    private EdfEncoder _encoder;
    private FileStream _stream;
    private long _syncedAt;
    private bool _isClosed;

    /// <summary>Creates the file at once. A test may pass <paramref name="open"/> to stand in for the disk.</summary>
    public EdfLiveWriter(RecordingPlan plan, int sampleBytes, Func<string, FileStream>? open = null)
    {
        (_plan, _sampleBytes) = (plan with { Start = plan.Start ?? DateTime.Now }, sampleBytes);
        _open = open ?? (path => new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0));
        _size = EdfRecordSize.ForLive(plan.Layout.RateHz);
        _ranges = ValueRange.ForChannels(plan.Layout.Channels.Count);
        _buffer = new EdfRecordBuffer(_size.Frames, _ranges.Length, Append);
        _lost = new LostStretches(plan.Layout, Annotate);
        _events = [.. plan.Events];
        _encoder = NewEncoder(_ranges.Select(Fit), recordCount: 0);
        AtomicFile.Write(plan.Path, stream => stream.Write(_encoder.Header.ToBytes()));
        _stream = _open(plan.Path);
    }

    private EdfHeader Header => _encoder.Header with { RecordCount = _encoder.RecordCount };

    public override void Write(ReadOnlySpan<double> frames)
    {
        ObjectDisposedException.ThrowIf(_isClosed, this);
        // After a failure nothing more is written, so that the file ends with its last whole record.
        _isClosed = true;
        _lost.Push(frames);
        _buffer.Push(frames);
        _isClosed = false;
    }

    public override void Annotate(Annotation annotation)
    {
        _events.Add(annotation);
        _encoder.Add(annotation);
    }

    public override void Complete()
    {
        if (_isClosed)
        {
            return;
        }
        _isClosed = true;
        _lost.Finish();
        var padding = _buffer.Pad();
        if (_encoder.HasWaitingAnnotations)
        {
            Rewrite();
        }
        _stream.Position = 0;
        _stream.Write((Header with { PaddingFrames = padding }).ToBytes());
        _stream.Flush(flushToDisk: true);
        Warnings.AddRange(_encoder.DescribeRounding(_plan.Path, _ranges));
    }

    public override void Dispose()
    {
        try
        {
            Complete();
        }
        catch (Exception error) when (error is IOException or InputException)
        {
            // The records already written stand. Whoever wants to know calls Complete.
        }
        _stream.Dispose();
    }

    private void Append(double[] frames)
    {
        ValueRange.Include(_ranges, frames);
        if (!_encoder.Header.Channels.Zip(_ranges).All(pair => pair.First.Scale.Holds(pair.Second)))
        {
            Rewrite();
        }
        var end = _stream.Seek(0, SeekOrigin.End);
        try
        {
            _stream.Write(_encoder.Encode(frames));
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            _stream.SetLength(end);
            // A limit on the size of files comes as the second kind.
            throw new IOException($"'{_plan.Path}' cannot grow; free some space on its disk.", error);
        }
        _stream.Position = EdfHeader.RecordCountOffset;
        _stream.Write(Encoding.ASCII.GetBytes(EdfHeader.RecordCountField(_encoder.RecordCount)));
        if (_encoder.IsBehind)
        {
            Rewrite();
        }
        if (Environment.TickCount64 - _syncedAt >= SyncMilliseconds)
        {
            _stream.Flush(flushToDisk: true);
            _syncedAt = Environment.TickCount64;
        }
    }

    private void Rewrite()
    {
        var old = Header;
        var scales = old.Channels.Zip(_ranges, (signal, range) =>
            signal.Scale.Holds(range) ? signal.Scale : Fit(range)
        );
        var encoder = NewEncoder(scales, old.RecordCount);
        using var copy = new AtomicFile(_plan.Path);
        copy.Stream.Write(encoder.Header.ToBytes());
        foreach (var record in EdfFormat.Blocks(_plan.Path, old))
        {
            copy.Stream.Write(encoder.Encode(record.Span));
        }
        // Windows replaces no file that is open.
        _stream.Dispose();
        copy.Commit();
        (_encoder, _stream) = (encoder, _open(_plan.Path));
    }

    private EdfScale Fit(ValueRange range) => EdfScale.Fit(range, 8 * _sampleBytes, toGrow: true);

    private EdfEncoder NewEncoder(IEnumerable<EdfScale> scales, long recordCount) =>
        new(_plan, _sampleBytes, _size, scales, recordCount, _events, SpareAnnotationBytes);
}
