using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>
/// Copies a live file that has outgrown its header into a roomier one, a step at a time, so that the recording never
/// waits long. Meanwhile the old file goes on growing, and stays valid with its wayward values clipped.
/// </summary>
/// <param name="path">The live file.</param>
/// <param name="old">The encoder that writes it.</param>
/// <param name="newEncoder">Makes an encoder that suits the signal so far and these annotations.</param>
internal sealed class EdfRoomierCopy(string path, EdfEncoder old, Func<List<Annotation>, EdfEncoder> newEncoder)
    : IDisposable
{
    private const int StepBytes = 1 << 19;
    private const int LeastStepRecords = 16;

    private readonly FileStream _source = RecordingFile.OpenRead(path);
    private readonly EdfRecordCodec _codec = new(old.Header);
    private readonly byte[] _record = new byte[old.Header.RecordBytes];
    private readonly double[] _frames = new double[old.Header.FramesPerRecord * old.Header.Channels.Count()];
    private readonly long _firstUnclipped = old.RecordCount;
    private readonly List<double[]> _unclipped = [];
    private readonly List<Annotation> _events = [];
    private long _scannedCount;
    private AtomicFile? _draft;

    /// <summary>Null until the old file's annotations have been gathered.</summary>
    public EdfEncoder? Encoder { get; private set; }

    /// <summary>Takes the true values of each record that is added to the old file from now on.</summary>
    public void Keep(double[] frames) => _unclipped.Add([.. frames]);

    /// <summary>Throws the draft away, as when the signal has outgrown that too.</summary>
    public void StartOver()
    {
        _draft?.Dispose();
        (_draft, Encoder, _scannedCount) = (null, null, 0);
        _events.Clear();
    }

    /// <summary>Does a bounded share of the work, and tells whether the copy has caught up with the old file.</summary>
    public bool Step()
    {
        var share = Math.Max(LeastStepRecords, StepBytes / _record.Length);
        for (var end = Math.Min(_scannedCount + share, old.RecordCount); Encoder is null && _scannedCount < end; )
        {
            EdfAnnotations.Decode(Read(_scannedCount++)[(_frames.Length * old.Header.SampleBytes)..], _events, out _);
        }
        if (Encoder is null && _scannedCount < old.RecordCount)
        {
            return false;
        }
        Encoder ??= newEncoder([.. _events, .. old.Waiting]);
        if (_draft is null)
        {
            _draft = new AtomicFile(path);
            _draft.Stream.Write(Encoder.Header.ToBytes());
        }
        for (var end = Math.Min(Encoder.RecordCount + share, old.RecordCount); Encoder.RecordCount < end; )
        {
            _draft.Stream.Write(Encoder.Encode(FramesOf(Encoder.RecordCount)));
        }
        // Or all of it would have to reach the disk at once when it is put in place.
        _draft.Sync();
        return Encoder.RecordCount == old.RecordCount;
    }

    /// <summary>Puts a copy that has caught up in the old file's place, and returns the encoder that continues it.</summary>
    public EdfEncoder Commit()
    {
        if (_draft is null || Encoder is null)
        {
            throw new InvalidOperationException("The copy has not begun.");
        }
        _source.Dispose();
        _draft.Stream.Position = 0;
        _draft.Stream.Write((Encoder.Header with { RecordCount = Encoder.RecordCount }).ToBytes());
        _draft.Commit();
        return Encoder;
    }

    public void Dispose()
    {
        _source.Dispose();
        _draft?.Dispose();
    }

    private double[] FramesOf(long index)
    {
        if (index >= _firstUnclipped)
        {
            return _unclipped[(int)(index - _firstUnclipped)];
        }
        _codec.Decode(Read(index), _frames);
        return _frames;
    }

    private ReadOnlySpan<byte> Read(long index)
    {
        _source.Position = old.Header.Length + index * _record.Length;
        _source.ReadExactly(_record);
        return _record;
    }
}
