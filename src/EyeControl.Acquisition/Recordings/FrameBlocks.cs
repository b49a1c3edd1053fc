namespace EyeControl.Acquisition.Recordings;

/// <summary>Ways to fill blocks of frames that several formats share.</summary>
internal static class FrameBlocks
{
    public static double FiniteOrLost(double value) => double.IsFinite(value) ? value : double.NaN;

    /// <summary>Puts lost frames before certain rows, which must be in order.</summary>
    public static IEnumerable<ReadOnlyMemory<double>> WithGaps(
        IEnumerable<ReadOnlyMemory<double>> blocks,
        int width,
        IReadOnlyList<(long Row, long Frames)> gaps
    )
    {
        var (row, next) = (0L, 0);
        foreach (var block in blocks)
        {
            var rest = block;
            for (; next < gaps.Count && gaps[next].Row < row + rest.Length / width; next++)
            {
                var before = (int)(gaps[next].Row - row) * width;
                foreach (var part in Lost(gaps[next].Frames, width).Prepend(rest[..before]))
                {
                    yield return part;
                }
                (row, rest) = (gaps[next].Row, rest[before..]);
            }
            row += rest.Length / width;
            yield return rest;
        }
    }

    private static IEnumerable<ReadOnlyMemory<double>> Lost(long frameCount, int width)
    {
        var blockFrames = (int)Math.Min(frameCount, RecordingLimits.BlockFrames(width));
        var block = new double[blockFrames * width];
        Array.Fill(block, double.NaN);
        for (var left = frameCount; left > 0; left -= blockFrames)
        {
            yield return block.AsMemory(0, (int)Math.Min(left, blockFrames) * width);
        }
    }

    /// <summary>Spreads one channel's samples over the frames, holding each until the next is due.</summary>
    public static void Spread(ReadOnlySpan<double> samples, Span<double> frames, int channel, int width)
    {
        var frameCount = frames.Length / width;
        for (var frame = 0; frame < frameCount; frame++)
        {
            var sample = samples.Length == frameCount ? frame : (int)((long)frame * samples.Length / frameCount);
            frames[frame * width + channel] = samples[sample];
        }
    }
}
