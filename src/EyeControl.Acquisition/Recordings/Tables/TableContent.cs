using System.Runtime.CompilerServices;
using EyeControl.Acquisition.Recordings.Timing;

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
            new StampClock(file, shape.Stamp, FirstStamps(file.Path, shape)),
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
        var (rateHz, stampedGaps) = clock.Finish(shape.StatedRateHz, shape.Signals.Count);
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
            FrameBlocks.WithGaps(Blocks(file.Path, shape, clock.DropsRepeats, rowCount), shape.Signals.Count, gaps)
        )
        {
            Events = markers.Finish(file.Path, rowCount, gaps, rateHz),
            FirstStampSeconds = clock.FirstStampSeconds,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Survey(
        TableRows rows,
        StampClock clock,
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

    private static List<(double Stamp, bool IsRepeat)> FirstStamps(string path, TableShape shape)
    {
        var stamps = new List<(double, bool)>();
        using var rows = new TableRows(path, shape, dropsRepeats: false);
        while (shape.Stamp is not null && stamps.Count < StampClock.JudgedRows && rows.Next())
        {
            stamps.Add((rows.Stamp, rows.IsRepeat));
        }
        return stamps;
    }

    private static IEnumerable<ReadOnlyMemory<double>> Blocks(
        string path,
        TableShape shape,
        bool dropsRepeats,
        long rowCount
    )
    {
        using var rows = new TableRows(path, shape, dropsRepeats);
        var (width, blockFrames) = (shape.Signals.Count, RecordingLimits.BlockFrames(shape.Signals.Count));
        var block = new double[blockFrames * width];
        for (var left = rowCount; left > 0; left -= blockFrames)
        {
            var frames = block.AsMemory(0, (int)Math.Min(left, blockFrames) * width);
            yield return Fill(rows, frames.Span)
                ? frames
                : throw new InputException(
                    $"'{path}' became shorter while it was being read; try again when nothing is writing to it."
                );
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
