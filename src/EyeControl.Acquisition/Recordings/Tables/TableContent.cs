using System.Runtime.CompilerServices;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Reads a table whose shape is known: once to count and time its rows, and again whenever it is played.</summary>
internal static class TableContent
{
    public static RecordingContent Read(RecordingFile file, string format, TableShape shape)
    {
        if (shape.Stamp is null or { Kind: StampKind.Counter } && (file.RateHz ?? shape.StatedRateHz) is null)
        {
            throw file.RefuseForLackOfRate();
        }
        var (clock, markers, garbled) = (
            new TableClock(file, shape),
            new MarkerRuns(),
            new List<(long Row, long Frames)>()
        );
        using var rows = new TableRows(file.Path, shape, clock.DropsRepeats);
        var rowCount = Survey(rows, clock, shape.MarkerColumn is null ? null : markers, garbled);
        if (rowCount == 0 || (rowCount == 1 && (file.RateHz ?? shape.StatedRateHz) is null))
        {
            throw file.Refuse("holds too few whole rows of samples; record or export it again");
        }
        rows.Damage.Report(file);
        var (rateHz, stampedGaps) = clock.Finish();
        // With no stamps to go by, each garbled row is taken for one lost sample.
        var gaps = stampedGaps ?? garbled;
        return new RecordingContent(
            format,
            [
                .. shape.Signals.Select(signal =>
                    RecordedChannel.Named(signal.Name, signal.Unit, rateHz, rowCount) with
                    {
                        Role = signal.Role,
                    }
                ),
            ],
            rowCount + gaps.Sum(gap => gap.Frames),
            Blocks(file.Path, shape, clock.DropsRepeats, rowCount, gaps)
        )
        {
            Events = markers.Finish(file.Path, rowCount, gaps, rateHz),
            FirstStampSeconds = clock.FirstStampSeconds,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Survey(
        TableRows rows,
        TableClock clock,
        MarkerRuns? markers,
        List<(long Row, long Frames)> garbled
    )
    {
        long row = 0;
        for (; rows.Next(); row++)
        {
            clock.Push(rows.Stamp);
            markers?.Push(rows.Marker, row);
            if (rows.GarbledBefore > 0)
            {
                garbled.Add((row, rows.GarbledBefore));
            }
        }
        return row;
    }

    private static IEnumerable<ReadOnlyMemory<double>> Blocks(
        string path,
        TableShape shape,
        bool dropsRepeats,
        long rowCount,
        List<(long Row, long Frames)> gaps
    )
    {
        using var rows = new TableRows(path, shape, dropsRepeats);
        var width = shape.Signals.Count;
        var block = new double[RecordingLimits.BlockFrames(width) * width];
        long row = 0;
        foreach (var (end, lostFrames) in gaps.Append((rowCount, 0)))
        {
            while (row < end)
            {
                var count = (int)Math.Min(end - row, block.Length / width);
                if (!Fill(rows, block.AsSpan(0, count * width)))
                {
                    throw new InputException(
                        $"'{path}' became shorter while it was being read; try again when nothing is writing to it."
                    );
                }
                row += count;
                yield return block.AsMemory(0, count * width);
            }
            foreach (var lost in FrameBlocks.Lost(lostFrames, width))
            {
                yield return lost;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Fill(TableRows rows, Span<double> frames)
    {
        for (; !frames.IsEmpty && rows.Next(); frames = frames[rows.Values.Length..])
        {
            rows.Values.CopyTo(frames);
        }
        return frames.IsEmpty;
    }
}
