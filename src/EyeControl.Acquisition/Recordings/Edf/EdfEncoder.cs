using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>Makes the header and the records of a continuous file, and finds each annotation a place in them.</summary>
internal sealed class EdfEncoder
{
    /// <summary>Room for the start of a record, up to 115 days in.</summary>
    private const int RecordStartBytes = 18;
    private readonly PriorityQueue<(byte[] Bytes, Annotation Annotation), (double OnsetSeconds, int Order)> _waiting =
        new();
    private readonly EdfRecordCodec _codec;
    private readonly byte[] _record;
    private readonly long _sharePerRecord;
    private long _waitingBytes;
    private int _annotationCount;

    /// <summary>Makes sure that <paramref name="events"/> fit in the first <paramref name="recordCount"/> records.</summary>
    /// <param name="plan">The channels and the start.</param>
    /// <param name="sampleBytes">2 for EDF+, 3 for BDF+.</param>
    /// <param name="size">The size of a record.</param>
    /// <param name="scales">A scale for each channel.</param>
    /// <param name="recordCount">The records known to be coming; more may follow.</param>
    /// <param name="events">The annotations known.</param>
    /// <param name="spareBytes">Further room in each record, for annotations not yet known.</param>
    public EdfEncoder(
        RecordingPlan plan,
        int sampleBytes,
        EdfRecordSize size,
        IEnumerable<EdfScale> scales,
        long recordCount,
        IEnumerable<Annotation> events,
        int spareBytes = 0
    )
    {
        var longest = events.Select(Add).DefaultIfEmpty().Max();
        _sharePerRecord = (_waitingBytes + Math.Max(1, recordCount) - 1) / Math.Max(1, recordCount);
        var room = RecordStartBytes + longest + _sharePerRecord + spareBytes;
        var lowest = -1 << (8 * sampleBytes - 1);
        var annotations = new EdfSignal(
            sampleBytes == 2 ? "EDF Annotations" : "BDF Annotations",
            "",
            (int)(room / sampleBytes + 1),
            new EdfScale(-1, 1, lowest, ~lowest)
        );
        var signals = plan.Layout.Channels.Zip(scales, (channel, scale) => Describe(channel, size.Frames, scale));
        Header = new EdfHeader(sampleBytes, size.Seconds, [.. signals, annotations])
        {
            RecordCount = recordCount,
            Start = plan.Start,
        };
        (_codec, _record) = (new EdfRecordCodec(Header), new byte[Header.RecordBytes]);
    }

    public EdfHeader Header { get; }

    public long RecordCount { get; private set; }

    public bool HasWaitingAnnotations => _waiting.Count > 0;

    /// <summary>The annotations that are in no record yet, in order.</summary>
    public IEnumerable<Annotation> Waiting =>
        _waiting.UnorderedItems.OrderBy(item => item.Priority).Select(item => item.Element.Annotation);

    /// <summary>Whether annotations have failed to find room for more than a record.</summary>
    public bool IsBehind => IsDue(RecordCount - 1);

    /// <summary>Queues an annotation, and returns the bytes it needs.</summary>
    public int Add(Annotation annotation)
    {
        var bytes = EdfAnnotations.Encode(annotation);
        _waiting.Enqueue((bytes, annotation), (annotation.OnsetSeconds, _annotationCount++));
        _waitingBytes += bytes.Length;
        return bytes.Length;
    }

    /// <summary>The next record, valid until another is asked for.</summary>
    public ReadOnlySpan<byte> Encode(ReadOnlySpan<double> frames)
    {
        var room = _codec.Encode(frames, _record);
        room.Clear();
        var start = EdfAnnotations.EncodeRecordStart(RecordCount++ * Header.RecordSeconds);
        start.CopyTo(room);
        room = room[start.Length..];
        // An annotation goes in the record of its onset, or earlier if the records left could not hold it.
        var recordsLeft = Header.RecordCount - RecordCount;
        while (
            _waiting.TryPeek(out var next, out _)
            && next.Bytes.Length <= room.Length
            && (IsDue(RecordCount) || _waitingBytes > recordsLeft * _sharePerRecord)
        )
        {
            var bytes = _waiting.Dequeue().Bytes;
            bytes.CopyTo(room);
            room = room[bytes.Length..];
            _waitingBytes -= bytes.Length;
        }
        return _record;
    }

    /// <summary>A sentence for each channel whose values are rounded by enough to matter.</summary>
    public IEnumerable<string> DescribeRounding(string path, ValueRange[] ranges) =>
        Header
            .Channels.Zip(ranges)
            .Where(pair => pair.First.Scale.ExactDecimals is null && Header.SampleBytes == 2)
            .Where(pair => pair.First.Scale.Step > 1 && (pair.Second.Decimals == 0 || pair.First.Unit == "uV"))
            .Select(pair =>
                FormattableString.Invariant(
                    $"'{path}' holds '{pair.First.Label}' in steps of {pair.First.Scale.Step:G3}, because its range is too wide for the 16 bits of EDF; write a .bdf file to keep more."
                )
            );

    private static EdfSignal Describe(Channel channel, int samplesPerRecord, EdfScale scale)
    {
        var unit = channel.Unit.EndsWith(" counts", StringComparison.Ordinal) ? "counts" : channel.Unit;
        var signal = new EdfSignal(ChannelRoles.NameWithRole(channel), unit, samplesPerRecord, scale);
        return signal.HoldsAnnotations ? signal with { Label = "_" + signal.Label } : signal;
    }

    private bool IsDue(long records) =>
        _waiting.TryPeek(out _, out var next) && next.OnsetSeconds < (double)(records * Header.RecordSeconds);
}
