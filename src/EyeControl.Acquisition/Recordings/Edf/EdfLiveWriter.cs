using System.Text;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>
/// Writes EDF+ or BDF+ as the signal arrives, so that the file is valid after every record. The header fixes each
/// channel's range and the room for annotations, which nobody knows beforehand; when either proves too small, an
/// <see cref="EdfRoomierCopy"/> replaces the file.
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
    private EdfEncoder _encoder;
    private EdfRoomierCopy? _copy;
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
        _encoder = NewEncoder(_ranges.Select(Fit), recordCount: 0, plan.Events);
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
        _encoder.Add(annotation);
        _copy?.Encoder?.Add(annotation);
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
        while (_copy is not null || (_encoder.HasWaitingAnnotations && _encoder.RecordCount > 0))
        {
            MakeRoom();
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
        DropCopy();
        _stream.Dispose();
    }

    private void Append(double[] frames)
    {
        ValueRange.Include(_ranges, frames);
        var isClipped = !HoldsTheSignal(_encoder);
        if (isClipped)
        {
            _copy ??= new EdfRoomierCopy(_plan.Path, _encoder, NewRoomierEncoder);
        }
        _copy?.Keep(frames);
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
        if (isClipped || _encoder.IsBehind)
        {
            MakeRoom();
        }
        else
        {
            // A burst of annotations has found room after all.
            DropCopy();
        }
        if (Environment.TickCount64 - _syncedAt >= SyncMilliseconds)
        {
            _stream.Flush(flushToDisk: true);
            _syncedAt = Environment.TickCount64;
        }
    }

    private bool HoldsTheSignal(EdfEncoder encoder) =>
        encoder.Header.Channels.Zip(_ranges).All(pair => pair.First.Scale.Holds(pair.Second));

    /// <summary>Takes the roomier copy a step further, and carries on in it once it has caught up.</summary>
    private void MakeRoom()
    {
        _copy ??= new EdfRoomierCopy(_plan.Path, _encoder, NewRoomierEncoder);
        if (_copy.Encoder is { } planned && !HoldsTheSignal(planned))
        {
            _copy.StartOver();
        }
        if (_copy.Step())
        {
            // Windows replaces no file that is open.
            _stream.Dispose();
            (_encoder, _stream) = (_copy.Commit(), _open(_plan.Path));
            DropCopy();
        }
    }

    private void DropCopy()
    {
        _copy?.Dispose();
        _copy = null;
    }

    private EdfEncoder NewRoomierEncoder(List<Annotation> events) =>
        NewEncoder(
            _encoder.Header.Channels.Zip(_ranges, (signal, range) =>
                signal.Scale.Holds(range) ? signal.Scale : Fit(range)
            ),
            _encoder.RecordCount,
            events
        );

    private EdfScale Fit(ValueRange range) => EdfScale.Fit(range, 8 * _sampleBytes, toGrow: true);

    private EdfEncoder NewEncoder(IEnumerable<EdfScale> scales, long recordCount, IEnumerable<Annotation> events) =>
        new(_plan, _sampleBytes, _size, scales, recordCount, events, SpareAnnotationBytes);
}
