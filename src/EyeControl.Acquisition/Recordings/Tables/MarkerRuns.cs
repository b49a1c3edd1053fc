using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Turns a column of markers or labels into events: one for each run of rows with the same entry.</summary>
internal sealed class MarkerRuns
{
    private readonly List<(long FirstRow, long LastRow, string Label)> _runs = [];
    private byte[] _cell = [];
    private string? _label;
    private long _firstRow;

    public void Push(ReadOnlySpan<byte> cell, long row)
    {
        if (cell.SequenceEqual(_cell))
        {
            return;
        }
        if (_label is not null && _runs.Count <= RecordingLimits.MostEvents)
        {
            _runs.Add((_firstRow, row - 1, _label));
        }
        (_cell, _firstRow) = (cell.ToArray(), row);
        var isNothing = CellNumber.TryParse(cell, 0, out var value) && value is 0 or double.NaN;
        _label = isNothing ? null : TableText.Unescape(TextFile.Decode(cell));
    }

    public List<Annotation> Finish(string path, long rowCount, List<(long Row, long Frames)> gaps, double rateHz)
    {
        Push([], rowCount);
        RecordingLimits.CheckEvents(path, _runs.Count);
        var (passed, lostFrames) = (0, 0L);
        return _runs.ConvertAll(run =>
        {
            var (first, last) = (FrameOf(run.FirstRow), FrameOf(run.LastRow));
            return new Annotation(first / rateHz, last == first ? 0 : (last + 1 - first) / rateHz, run.Label);
        });

        long FrameOf(long row)
        {
            for (; passed < gaps.Count && gaps[passed].Row <= row; passed++)
            {
                lostFrames += gaps[passed].Frames;
            }
            return row + lostFrames;
        }
    }
}
