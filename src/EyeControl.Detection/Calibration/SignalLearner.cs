using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>Learns the amplifier's coupling and each channel's sign, gain, cross-talk and noise.</summary>
internal static class SignalLearner
{
    // A stronger correction also amplifies more drift, so it has to earn its place.
    private const double WorthwhileGain = 1.02;

    private static readonly Coupling[] Couplings =
    [
        new(),
        new(0.5),
        new(1),
        new(2),
        new(4),
        new(4, 4),
        new(8),
        new(8, 3),
        new(8, 8),
        new(8, 16),
        new(16),
        new(16, 3),
        new(16, 8),
        new(32),
        new(32, 3),
        new(32, 8),
        new(48, 24),
        new(100),
        new(100, 3),
    ];

    public static SignalModel Learn(
        IReadOnlyList<ConditionedClip> clips,
        IReadOnlyList<Channel> channels,
        IReadOnlyList<double> humHz,
        bool saccades
    )
    {
        int[] eyes = [.. Enumerable.Range(0, channels.Count).Where(index => channels[index].Role != ChannelRole.Emg)];
        var survey = eyes.Length == 0 ? null : BestSurvey(clips, eyes, saccades);
        var axes = survey is null ? null : AxisSolver.Solve(survey, [.. eyes.Select(index => channels[index].Role)]);
        var muscleCount = eyes.Length == channels.Count ? eyes.Length : channels.Count - eyes.Length;
        var models = channels.Select(
            (channel, index) =>
            {
                var ticks = clips.SelectMany(clip => clip.Channels[index]).ToArray();
                var gestureLevel = GestureLevel(clips, index);
                var noise = Math.Max(UsualLevel(ticks, tick => tick.MusclePower), Math.Max(gestureLevel / 1e4, 1e-30));
                var eye = Array.IndexOf(eyes, index);
                return new ChannelModel(
                    channel.Name,
                    channel.Role,
                    eye < 0 ? 0 : axes?.Horizontal[eye] ?? 0,
                    eye < 0 ? 0 : axes?.Vertical[eye] ?? 0,
                    eye < 0 || eyes.Length == channels.Count ? 1 / (noise * Math.Sqrt(muscleCount)) : 0,
                    gestureLevel,
                    noise,
                    UsualLevel(ticks, tick => tick.HumPower)
                );
            }
        );
        return new SignalModel([.. models], survey?.Coupling ?? new Coupling(), humHz);
    }

    /// <summary>The coupling under which the cued movements come out as the cleanest steps.</summary>
    private static ChannelSurvey BestSurvey(IReadOnlyList<ConditionedClip> clips, int[] eyes, bool saccades)
    {
        var cued = clips.SelectMany(clip => clip.Cues).Select(cue => cue.Gesture).OfType<Gesture>().Distinct().ToList();
        var held = cued.Any(gesture => gesture.IsGlance())
            ? cued.FindAll(gesture => gesture.IsGlance())
            : cued.FindAll(gesture => gesture == Gesture.LongBlink);
        var clarities = Couplings
            .Take(held.Count == 0 ? 1 : Couplings.Length)
            .AsParallel()
            .AsOrdered()
            .Select(coupling => held.Sum(new ChannelSurvey(clips, eyes, coupling, saccades).Clarity))
            .ToArray();
        var best = Array.FindIndex(clarities, clarity => clarity * WorthwhileGain >= clarities.Max());
        return new ChannelSurvey(clips, eyes, Couplings[best], saccades);
    }

    private static double UsualLevel(ChannelTick[] ticks, Func<ChannelTick, double> power) =>
        ticks.Chunk(10).Select(chunk => chunk.Average(tick => Math.Sqrt(power(tick)))).Median();

    /// <summary>The swing of the largest movements. Raises are too brief to count among them, so they are looked up.</summary>
    private static double GestureLevel(IReadOnlyList<ConditionedClip> clips, int channel)
    {
        const int SwingTicks = 30;
        static IEnumerable<double> Swings(IEnumerable<ChannelTick> ticks) =>
            ticks.Chunk(SwingTicks).Select(chunk => chunk.Max(tick => tick.Level) - chunk.Min(tick => tick.Level));

        var raises = clips.SelectMany(clip =>
            clip.Cues.Where(cue => cue.Gesture == Gesture.Frontalis)
                .Select(cue =>
                    Swings(clip.Channels[channel].Where((_, tick) => cue.Holds(tick))).DefaultIfEmpty().Max()
                )
        );
        return Math.Max(
            clips.SelectMany(clip => Swings(clip.Channels[channel])).Quantile(0.98),
            raises.DefaultIfEmpty().Median()
        );
    }
}
