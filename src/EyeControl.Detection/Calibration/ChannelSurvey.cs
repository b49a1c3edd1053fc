using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>Looks at each eye channel on its own, through one guess at the coupling, before anything else is known.</summary>
internal sealed class ChannelSurvey
{
    private const double NoiseFloorMedians = 3;
    private const double ClearInNoiseSteps = 3;
    private const double NoiseStepSeconds = 0.1;

    private readonly bool _saccades;
    private readonly Take[][] _takesByChannel;

    public ChannelSurvey(
        IReadOnlyList<ConditionedClip> clips,
        IReadOnlyList<int> channels,
        Coupling coupling,
        bool saccades
    )
    {
        (Coupling, _saccades) = (coupling, saccades);
        _takesByChannel = new Take[channels.Count][];
        NoiseSpeeds = new double[channels.Count];
        for (var index = 0; index < channels.Count; index++)
        {
            var motions = clips.Select(clip => Invert(clip.Channels[channels[index]], coupling)).ToList();
            var speeds = motions.SelectMany(CoarseSpeeds).ToArray();
            var fast = speeds.Quantile(0.995);
            // A noiseless or dead channel must not get an infinite weight.
            NoiseSpeeds[index] = Math.Max(speeds.Median(), Math.Max(fast / 500, 1e-30));
            var settings = new MovementSettings
            {
                SlowestHorizontal = Math.Max(Math.Min(NoiseFloorMedians * NoiseSpeeds[index], 0.2 * fast), 1e-30),
            };
            _takesByChannel[index] =
            [
                .. motions.Zip(clips, (steps, clip) =>
                    new Take(steps, clip.Cues, saccades ? settings.ForSaccades() : settings)
                ),
            ];
        }
    }

    public Coupling Coupling { get; }

    /// <summary>Each channel's median speed, in its unit a second.</summary>
    public double[] NoiseSpeeds { get; }

    /// <summary>From 0 to 1: how cleanly the cues of a gesture are answered on the channel that shows it best.</summary>
    public double Clarity(Gesture gesture)
    {
        var cueCount = _takesByChannel[0].Sum(take => take.Cues.Count(cue => cue.Gesture?.Element() == gesture));
        return _takesByChannel.Max(takes => TotalClarity(ExampleFinder.Find(takes, gesture, _saccades)))
            / Math.Max(cueCount, 1);
    }

    /// <summary>How far each channel moves in a gesture, in its unit; null when no channel shows it above the noise.</summary>
    public double[]? Steps(Gesture gesture)
    {
        var (examples, channel) = _takesByChannel
            .Select((takes, index) => (Examples: ExampleFinder.Find(takes, gesture, _saccades), Channel: index))
            .MaxBy(found =>
                found.Examples.Sum(example => Math.Sqrt(example.Size / NoiseSpeeds[found.Channel]))
                * TotalClarity(found.Examples)
            );
        if (
            examples.Count == 0
            || examples.Select(example => example.Size).Median()
                < ClearInNoiseSteps * NoiseStepSeconds * NoiseSpeeds[channel]
        )
        {
            return null;
        }
        return
        [
            .. _takesByChannel.Select(takes =>
                examples
                    .Select(example =>
                        Step(takes[Array.IndexOf(_takesByChannel[channel], example.Take)], example.Movement)
                    )
                    .Median()
            ),
        ];
    }

    /// <summary>The signed size of a channel's large, brief pulses, which on a vertical channel are the blinks.</summary>
    public double PulseSize(int channel)
    {
        const double LongestPulseSeconds = 0.3;
        var skew = _takesByChannel[channel]
            .SelectMany(take => take.Movements)
            .Where(movement => movement.HoldSeconds < LongestPulseSeconds)
            .Sum(movement => movement.Sign * Math.Pow(Math.Min(movement.Out.Size, movement.Back.Size), 3));
        var fast = _takesByChannel[channel].SelectMany(take => take.Speeds(Axis.Horizontal)).Quantile(0.995);
        return (skew < 0 ? -1 : 1) * NoiseStepSeconds * Math.Max(fast, 10 * NoiseSpeeds[channel]);
    }

    private static double TotalClarity(List<Example> examples) =>
        examples.Sum(example => ExampleFinder.Clarity(example.Take, example.Movement, example.Gesture));

    private static double Step(Take take, in Movement movement)
    {
        var away = take.History.Shift(Axis.Horizontal, movement.Out.Start, movement.Out.End);
        return movement.Kind == MovementKind.OneWay
            ? away
            : (away - take.History.Shift(Axis.Horizontal, movement.Back.Start, movement.Back.End)) / 2;
    }

    private static Motion[] Invert(ChannelTick[] ticks, Coupling coupling)
    {
        var inverter = new CouplingInverter(coupling);
        return [.. ticks.Select(tick => new Motion(inverter.Step(tick.Level), 0, 1))];
    }

    private static IEnumerable<double> CoarseSpeeds(Motion[] motions) =>
        motions.Chunk(6).Select(chunk => Math.Abs(chunk.Average(motion => motion.Horizontal)) * Ticks.PerSecond);
}
