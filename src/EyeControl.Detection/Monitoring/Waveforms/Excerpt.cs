using System.Runtime.InteropServices;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Monitoring.Waveforms;

/// <summary>A stretch of a signal to analyse. Only the channels asked for are held in memory.</summary>
/// <param name="Layout">The channels and the rate.</param>
/// <param name="Open">Plays the signal from its first frame.</param>
internal sealed record Excerpt(SignalLayout Layout, Func<ISampleSource> Open)
{
    private const int BlockFrames = 2048;

    /// <summary>The time of the first frame; not 0 for the recent past of a live signal.</summary>
    public double OriginSeconds { get; init; }

    public double FromSeconds { get; init; }

    public double ToSeconds { get; init; } = double.PositiveInfinity;

    /// <summary>Each channel's own rate, where slower channels repeat their values to fill the frames.</summary>
    public IReadOnlyList<double>? ChannelRatesHz { get; init; }

    public static Excerpt Of(SignalClip clip) => new(clip.Layout, clip.OpenSource);

    public Waveform Read(Derivation derivation) => Read([derivation])[0];

    public IReadOnlyList<Waveform> Read(IReadOnlyList<Derivation> derivations)
    {
        var width = Layout.Channels.Count;
        var first = Math.Max(0, Math.Round((FromSeconds - OriginSeconds) * Layout.RateHz));
        var end = Math.Round((ToSeconds - OriginSeconds) * Layout.RateHz);
        var columns = derivations.Select(_ => new List<double>()).ToArray();
        var block = new double[BlockFrames * width];
        using var source = Open();
        var read = new SourceRead(0, SourceState.Flowing);
        for (long position = 0; position < end && read.State != SourceState.Ended; position += read.FrameCount)
        {
            read = source.Read(block);
            var skipped = (int)Math.Clamp(first - position, 0, read.FrameCount);
            var taken = (int)Math.Clamp(end - position, skipped, read.FrameCount);
            foreach (var (derivation, column) in derivations.Zip(columns))
            {
                for (var frame = skipped; frame < taken; frame++)
                {
                    column.Add(derivation.ValueIn(block.AsSpan(frame * width, width)));
                }
            }
        }
        var startSeconds = OriginSeconds + first / Layout.RateHz;
        return
        [
            .. derivations.Zip(columns, (derivation, column) =>
                AtOwnRate(derivation, CollectionsMarshal.AsSpan(column), startSeconds)
            ),
        ];
    }

    /// <summary>Drops the repeats, whose steps would show as frequencies that were never recorded.</summary>
    private Waveform AtOwnRate(Derivation derivation, ReadOnlySpan<double> column, double startSeconds)
    {
        var rateHz = derivation.Terms.Max(term => ChannelRatesHz?[term.Channel] ?? Layout.RateHz);
        var stride = Layout.RateHz / rateHz;
        var samples = new double[(int)(column.Length / stride)];
        for (var index = 0; index < samples.Length; index++)
        {
            samples[index] = column[Math.Min(column.Length - 1, (int)Math.Ceiling(index * stride - 1e-6))];
        }
        return new Waveform(derivation.Name, derivation.Unit, rateHz, samples, startSeconds);
    }
}
