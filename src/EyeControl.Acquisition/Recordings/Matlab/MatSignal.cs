namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>An array taken as channels of samples.</summary>
/// <param name="Array">The array.</param>
/// <param name="IsByColumn">Whether each column is a channel, rather than each row.</param>
internal sealed record MatSignal(MatArray Array, bool IsByColumn)
{
    /// <summary>In a file that is cut short, the channels of which anything is left.</summary>
    public int Width => IsByColumn ? (int)((Array.Present - 1) / Array.Rows + 1) : Array.Rows;

    public long Length => IsByColumn ? Math.Min(Array.Rows, Array.Present) : Array.Present / Array.Rows;

    /// <summary>The chosen channels of several arrays, side by side.</summary>
    public static IEnumerable<ReadOnlyMemory<double>> Blocks(
        IReadOnlyList<(MatSignal Signal, int Channel)> channels,
        long length
    )
    {
        // Each channel is a seek, so the blocks are long.
        var (width, blockFrames) = (
            channels.Count,
            (int)
                Math.Min(
                    length,
                    16 * RecordingLimits.BlockFrames(channels.Max(channel => channel.Signal.Width) + channels.Count)
                )
        );
        var readers = new Dictionary<MatSignal, MatValues>();
        try
        {
            var block = new double[blockFrames * width];
            var values = new double[
                blockFrames * channels.Max(channel => channel.Signal.IsByColumn ? 1 : channel.Signal.Width)
            ];
            for (long first = 0; first < length; first += blockFrames)
            {
                var count = (int)Math.Min(blockFrames, length - first);
                foreach (var (position, (signal, channel)) in channels.Index())
                {
                    var reader = readers.GetValueOrDefault(signal) ?? (readers[signal] = new MatValues(signal.Array));
                    var (stride, offset) = signal.IsByColumn ? (1, 0) : (signal.Width, channel);
                    if (signal.IsByColumn || position == 0 || channels[position - 1].Signal != signal)
                    {
                        reader.Read(
                            signal.IsByColumn ? (long)channel * signal.Array.Rows + first : first * stride,
                            values.AsSpan(0, count * stride)
                        );
                    }
                    for (var frame = 0; frame < count; frame++)
                    {
                        block[frame * width + position] = values[frame * stride + offset];
                    }
                }
                yield return block.AsMemory(0, count * width);
            }
        }
        finally
        {
            readers.Values.ToList().ForEach(reader => reader.Dispose());
        }
    }
}
