using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>EDF, EDF+, BDF and BDF+, continuous or with gaps.</summary>
internal sealed class EdfFormat : IRecordingFormat
{
    public bool Recognises(RecordingFile file) =>
        file.Head is [0xFF, .. var rest] && rest.StartsWith("BIOSEMI"u8)
        || (
            file.Head.StartsWith("0       "u8)
            && !file.Head[..Math.Min(file.Head.Length, EdfHeader.BlockBytes)].ContainsAny("\r\n"u8)
        )
        || file.HasExtension(".edf", ".bdf");

    public RecordingContent Read(RecordingFile file)
    {
        using var stream = RecordingFile.OpenRead(file.Path);
        var header = WithRecordsPresent(file, new EdfHeaderParser(file, stream).Parse(), stream.Length);
        var (events, gaps) = ReadAnnotations(file, header, stream);
        var channels = header.Channels.Select(signal =>
            RecordedChannel.Named(
                signal.Label,
                signal.Unit,
                RateHz(signal.SamplesPerRecord, header.RecordSeconds),
                header.RecordCount * signal.SamplesPerRecord
                    - (long)header.PaddingFrames * signal.SamplesPerRecord / header.FramesPerRecord
            )
        );
        return new RecordingContent(
            header.Family
                + (
                    header.Signals.Any(signal => signal.HoldsAnnotations)
                        ? header.HasGaps
                            ? "+D"
                            : "+C"
                        : ""
                ),
            [.. channels],
            header.RecordCount * header.FramesPerRecord - header.PaddingFrames + gaps.Sum(gap => gap.Frames),
            FrameBlocks.WithGaps(Blocks(file.Path, header), header.Channels.Count(), gaps)
        )
        {
            Events = events,
            Start = header.Start,
        };
    }

    /// <summary>The frames of one record after another.</summary>
    public static IEnumerable<ReadOnlyMemory<double>> Blocks(string path, EdfHeader header)
    {
        using var stream = RecordingFile.OpenRead(path);
        stream.Position = header.Length;
        var (codec, width) = (new EdfRecordCodec(header), header.Channels.Count());
        var (record, frames) = (new byte[header.RecordBytes], new double[header.FramesPerRecord * width]);
        for (long index = 0; index < header.RecordCount; index++)
        {
            stream.ReadExactly(record);
            codec.Decode(record, frames);
            yield return frames.AsMemory(
                0,
                frames.Length - (index == header.RecordCount - 1 ? header.PaddingFrames * width : 0)
            );
        }
    }

    /// <summary>Eight characters cannot print the record length of every rate, so a near miss is taken as meant.</summary>
    private static double RateHz(int samplesPerRecord, decimal recordSeconds)
    {
        var rateHz = samplesPerRecord / (double)recordSeconds;
        var rounded = Rounding.ToDigits(rateHz, 5);
        return Math.Abs(rounded / rateHz - 1) < EdfRecordSize.RateTolerance ? rounded : rateHz;
    }

    private static EdfHeader WithRecordsPresent(RecordingFile file, EdfHeader header, long fileLength)
    {
        var (present, spareBytes) = Math.DivRem(fileLength - header.Length, header.RecordBytes);
        if (present == 0 && header.RecordCount != 0)
        {
            throw file.Refuse("ends before its first whole record; get a whole copy of it");
        }
        if (header.RecordCount > 0 && header.RecordCount <= present)
        {
            // Some programs add a line ending.
            if (present > header.RecordCount || spareBytes > 2)
            {
                file.Warn(
                    $"goes on after the {header.RecordCount} records that its header counts; the rest is left out"
                );
            }
            return header;
        }
        file.Warn(
            header.RecordCount > 0
                ? $"is cut short: {present} of the {header.RecordCount} records in its header are there and are used"
                : $"was not closed by its recorder; its {present} whole records are used"
        );
        return header with { RecordCount = present, PaddingFrames = 0 };
    }

    private static (List<Annotation> Events, List<(long Row, long Frames)> Gaps) ReadAnnotations(
        RecordingFile file,
        EdfHeader header,
        Stream stream
    )
    {
        var (events, gaps) = (new List<Annotation>(), new List<(long Row, long Frames)>());
        var places = AnnotationPlaces(header);
        var (record, framesPerRecord, width) = (
            new byte[header.RecordBytes],
            header.FramesPerRecord,
            header.Channels.Count()
        );
        var (firstStart, lostFrames, isWellFormed, overlaps) = (0.0, 0L, true, false);
        for (long index = 0; places.Count > 0 && index < header.RecordCount; index++)
        {
            stream.ReadExactly(record);
            double? start = null;
            foreach (var place in places)
            {
                isWellFormed &= EdfAnnotations.Decode(record.AsSpan(place), events, out var stated);
                start ??= stated;
            }
            RecordingLimits.CheckEvents(file.Path, events.Count);
            firstStart = index == 0 ? start ?? 0 : firstStart;
            if (header.HasGaps && width > 0 && start is { } seconds)
            {
                var late =
                    Math.Round(((seconds - firstStart) / (double)header.RecordSeconds - index) * framesPerRecord)
                    - lostFrames;
                RecordingLimits.CheckGaps(file, lostFrames + late, width);
                overlaps |= late < -1;
                if (late > 0)
                {
                    gaps.Add((index * framesPerRecord, (long)late));
                    lostFrames += (long)late;
                }
            }
        }
        if (!isWellFormed)
        {
            file.Warn("has damaged annotations, which are left out");
        }
        if (overlaps)
        {
            file.Warn("has records that overlap in time; they are read one after another");
        }
        // Where the samples themselves are marked lost, the label only repeats that for other programs.
        var marksLost = header.Signals.Any(signal => signal.Scale.MarksLost);
        events.RemoveAll(item => marksLost && item.Label == EdfAnnotations.LostLabel);
        return (
            events.ConvertAll(item => item with { OnsetSeconds = Math.Round(item.OnsetSeconds - firstStart, 9) }),
            gaps
        );
    }

    private static List<Range> AnnotationPlaces(EdfHeader header)
    {
        var (places, start) = (new List<Range>(), 0);
        foreach (var signal in header.Signals)
        {
            var end = start + signal.SamplesPerRecord * header.SampleBytes;
            if (signal.HoldsAnnotations)
            {
                places.Add(start..end);
            }
            start = end;
        }
        return places;
    }
}
