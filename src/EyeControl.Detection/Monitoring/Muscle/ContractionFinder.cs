using EyeControl.Detection.Monitoring.Waveforms;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Monitoring.Muscle;

/// <summary>Finds where a muscle's envelope rises far above its own resting level.</summary>
internal sealed class ContractionFinder
{
    public const double EnvelopeSeconds = 0.1;

    private const double EdgeEnvelopeSeconds = 0.01;
    private const double RestQuantile = 0.1;
    private const double LeastTimesRest = 3.5;
    private const double MostTimesRest = 8;
    private const double LeastEdgeTimesRest = 2.5;
    private const double WidestRange = 300;
    private const double BridgedSeconds = 0.1;
    private const double ShortestSeconds = 0.06;

    private readonly Waveform _muscle;
    private readonly double _edge;

    /// <param name="muscle">The signal, band-passed.</param>
    public ContractionFinder(Waveform muscle)
    {
        _muscle = muscle;
        Envelope = Muscle.Envelope.Of(muscle, EnvelopeSeconds);
        var levels = Envelope.Samples.Where(double.IsFinite).ToArray();
        var peak = levels.Max();

        // A stretch in which the amplifier gave nothing is not rest, unless there is hardly anything else.
        var alive = levels.Where(level => level > peak / WidestRange / 10).ToArray();
        RestRms = Math.Max(
            peak / WidestRange,
            (2 * alive.Length > levels.Length ? alive : levels).Quantile(RestQuantile)
        );

        // Halfway between rest and the strongest effort, on a logarithmic scale, ignores the twitches between efforts.
        Threshold = RestRms * Math.Clamp(1.2 * Math.Sqrt(peak / RestRms), LeastTimesRest, MostTimesRest);
        _edge = Math.Max(LeastEdgeTimesRest * RestRms, Threshold / 2);
    }

    public Waveform Envelope { get; }

    public double RestRms { get; }

    /// <summary>The level that a contraction's envelope must reach.</summary>
    public double Threshold { get; }

    public IEnumerable<Waveform> Find()
    {
        var quick = Muscle.Envelope.Of(_muscle, EdgeEnvelopeSeconds).Samples;
        foreach (var (first, last) in Bursts())
        {
            // The long window sees a burst coming before it starts; a short one places its edges.
            var count = last - first + 1;
            var onset = Array.FindIndex(quick, first, count, level => level >= _edge);
            var end = Array.FindLastIndex(quick, last, count, level => level >= _edge) + 1;
            if (
                onset >= 0
                && end - onset >= _muscle.CountOf(ShortestSeconds)
                && Envelope.Samples[first..(last + 1)].Max() >= Threshold
            )
            {
                yield return _muscle with
                {
                    Samples = _muscle.Samples[onset..end],
                    StartSeconds = _muscle.StartSeconds + onset / _muscle.RateHz,
                };
            }
        }
    }

    private List<(int First, int Last)> Bursts()
    {
        var bursts = new List<(int First, int Last)>();
        var bridged = _muscle.CountOf(BridgedSeconds);
        for (var index = 0; index < Envelope.Samples.Length; index++)
        {
            if (!(Envelope.Samples[index] >= _edge))
            {
                continue;
            }
            if (bursts.Count > 0 && index - bursts[^1].Last <= bridged)
            {
                bursts[^1] = (bursts[^1].First, index);
            }
            else
            {
                bursts.Add((index, index));
            }
        }
        return bursts;
    }
}
