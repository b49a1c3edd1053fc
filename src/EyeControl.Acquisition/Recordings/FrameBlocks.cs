namespace EyeControl.Acquisition.Recordings;

/// <summary>Ways to fill blocks of frames that several formats share.</summary>
internal static class FrameBlocks
{
    public static double FiniteOrLost(double value) => double.IsFinite(value) ? value : double.NaN;

    /// <summary>Frames in which every sample is lost.</summary>
    public static IEnumerable<ReadOnlyMemory<double>> Lost(long frameCount, int width)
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
