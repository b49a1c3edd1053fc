namespace EyeControl.Detection.Evaluation;

/// <summary>Cuts a recording into contiguous blocks that hold about equally many cues, and never cuts a cue.</summary>
internal static class TimeBlocks
{
    // A movement may outlast its window, so most of a long gap stays with the cue before it.
    private const double LeadSeconds = 1;
    private const double ShortestBlockSeconds = 2;

    /// <summary>At most <paramref name="count"/> blocks, which together are the whole recording.</summary>
    public static List<Segment> Cut(LabelledRecording recording, int count)
    {
        var duration = recording.Clip.DurationSeconds;
        var cues = recording.Windows.Where(window => window.Gesture is not null).ToList();
        var gaps = Gaps(cues);
        double CutAfter(double share) =>
            cues.Count == 0 ? share * duration
            : gaps.Count == 0 ? 0
            : gaps.MinBy(gap => Math.Abs(gap.CuesBefore - share * cues.Count)).Seconds;

        List<double> edges = [0];
        foreach (var cut in Enumerable.Range(1, count - 1).Select(index => CutAfter((double)index / count)))
        {
            if (cut - edges[^1] >= ShortestBlockSeconds && duration - cut >= ShortestBlockSeconds)
            {
                edges.Add(cut);
            }
        }
        edges.Add(duration);
        return [.. edges.Zip(edges.Skip(1), (from, to) => new Segment(recording, from, to))];
    }

    /// <summary>What lies before one block and what lies after it, each in one piece.</summary>
    public static IEnumerable<Segment> Without(List<Segment> blocks, int index)
    {
        var whole = blocks[0].Recording.Whole;
        Segment[] rest =
            index < blocks.Count
                ?
                [
                    whole with
                    {
                        ToSeconds = blocks[index].FromSeconds,
                    },
                    whole with
                    {
                        FromSeconds = blocks[index].ToSeconds,
                    },
                ]
                : [whole];
        return rest.Where(segment => segment.DurationSeconds > 0);
    }

    private static List<(int CuesBefore, double Seconds)> Gaps(List<LabelWindow> cues)
    {
        // Windows that abut can seem to overlap by a rounding error.
        const double RoundingSeconds = 1e-6;
        var gaps = new List<(int, double)>();
        var lastEnd = double.NegativeInfinity;
        foreach (var (index, cue) in cues.Index())
        {
            var gapSeconds = cue.StartSeconds - lastEnd;
            if (index > 0 && gapSeconds > -RoundingSeconds)
            {
                gaps.Add((index, cue.StartSeconds - Math.Clamp(gapSeconds / 2, 0, LeadSeconds)));
            }
            lastEnd = Math.Max(lastEnd, cue.EndSeconds);
        }
        return gaps;
    }
}
