using System.Runtime.InteropServices;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Monitoring.Waveforms;

/// <summary>A stretch of a signal to analyse. Only the channels asked for are held in memory.</summary>
/// <param name="Layout">The channels and the rate.</param>
/// <param name="Open">Plays the signal from its first frame.</param>
internal sealed record Excerpt(SignalLayout Layout, Func<ISampleSource> Open)
{
    public const int BlockFrames = 4096;

    /// <summary>The time of the first frame; not 0 for the recent past of a live signal.</summary>
    public double OriginSeconds { get; init; }

    public double FromSeconds { get; init; }

    public double ToSeconds { get; init; } = double.PositiveInfinity;

    /// <summary>Each channel's own rate, where slower channels repeat their values to fill the frames.</summary>
    public IReadOnlyList<double>? ChannelRatesHz { get; init; }

    /// <summary>The time of the first frame that is analysed.</summary>
    public double StartSeconds => OriginSeconds + FirstFrame / Layout.RateHz;

    private double FirstFrame => Math.Max(0, Math.Round((FromSeconds - OriginSeconds) * Layout.RateHz));

    public static Excerpt Of(SignalClip clip) => new(clip.Layout, clip.OpenSource);

    public static Excerpt Of(Recording recording) =>
        new(recording.Layout, recording.OpenSource)
        {
            ChannelRatesHz = [.. recording.Channels.Select(channel => channel.RateHz)],
        };

    public Waveform Read(Derivation derivation) => Read([derivation])[0];

    public IReadOnlyList<Waveform> Read(IReadOnlyList<Derivation> derivations)
    {
        var columns = derivations.Select(_ => new List<double>()).ToArray();
        foreach (var frames in Blocks())
        {
            foreach (var (derivation, column) in derivations.Zip(columns))
            {
                column.AddRange(derivation.ValuesIn(frames.Span, Layout.Channels.Count));
            }
        }
        return
        [
            .. derivations.Zip(columns, (derivation, column) =>
                AtOwnRate(derivation, CollectionsMarshal.AsSpan(column))
            ),
        ];
    }

    /// <summary>One channel a piece at a time, at the rate of the frames, so that a day's recording needs no memory.</summary>
    public IEnumerable<double[]> Stream(Derivation derivation) =>
        Blocks().Select(frames => derivation.ValuesIn(frames.Span, Layout.Channels.Count));

    private IEnumerable<ReadOnlyMemory<double>> Blocks()
    {
        var width = Layout.Channels.Count;
        var end = Math.Round((ToSeconds - OriginSeconds) * Layout.RateHz);
        var block = new double[BlockFrames * width];
        using var source = Open();
        var read = new SourceRead(0, SourceState.Flowing);
        for (long position = 0; position < end && read.State != SourceState.Ended; position += read.FrameCount)
        {
            read = source.Read(block);
            var skipped = (int)Math.Clamp(FirstFrame - position, 0, read.FrameCount);
            var taken = (int)Math.Clamp(end - position, skipped, read.FrameCount);
            if (taken > skipped)
            {
                yield return block.AsMemory((skipped * width)..(taken * width));
            }
        }
    }

    /// <summary>Drops the repeats, whose steps would show as frequencies that were never recorded.</summary>
    private Waveform AtOwnRate(Derivation derivation, ReadOnlySpan<double> column)
    {
        var rateHz = derivation.Terms.Max(term => ChannelRatesHz?[term.Channel] ?? Layout.RateHz);
        var stride = Layout.RateHz / rateHz;
        var samples = new double[(int)(column.Length / stride)];
        for (var index = 0; index < samples.Length; index++)
        {
            samples[index] = column[Math.Min(column.Length - 1, (int)Math.Ceiling(index * stride - 1e-6))];
        }
        return new Waveform(derivation.Name, derivation.Unit, rateHz, samples, StartSeconds);
    }
}
