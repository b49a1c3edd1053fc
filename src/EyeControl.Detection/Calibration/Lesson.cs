using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>Calibration recordings made ready to learn from: their motion, and the movement that answered each cue.</summary>
/// <param name="Signal">How the channels were turned into motion.</param>
/// <param name="Settings">How movements were found in it.</param>
/// <param name="Takes">The recordings.</param>
/// <param name="Examples">The movements that answered the cues.</param>
/// <param name="Saccades">Whether the directions are single saccades.</param>
internal sealed record Lesson(
    SignalModel? Signal,
    MovementSettings Settings,
    IReadOnlyList<Take> Takes,
    IReadOnlyList<Example> Examples,
    bool Saccades
)
{
    private const int MostChannels = 16;
    private const double ShortestClipSeconds = 1;
    private const double HoldAllowance = 2;
    private const double ShortestHoldLimitSeconds = 1.2;

    public IEnumerable<Gesture> CuedGestures =>
        Takes.SelectMany(take => take.Cues).Select(cue => cue.Gesture).OfType<Gesture>().Distinct().Order();

    public static Lesson From(IReadOnlyList<SignalClip> clips, bool saccades)
    {
        var layout = clips[0].Layout;
        var columns = SignalModel.ControlColumns(layout);
        if (columns.Length > MostChannels)
        {
            throw new InputException(
                $"The recording has {columns.Length} channels that could be the eyes; choose at most {MostChannels} with --channels."
            );
        }
        if (clips.Any(clip => clip.DurationSeconds < ShortestClipSeconds))
        {
            throw new InputException(
                "A calibration recording is shorter than a second; leave it out, or check its rate with --rate."
            );
        }
        Channel[] channels = [.. columns.Select(column => layout.Channels[column])];
        var wanted = new SignalModel([.. channels.Select(ChannelModel.Unknown)], new Coupling(), []);
        var longest = clips.MaxBy(clip => clip.FrameCount) ?? clips[0];
        var humHz = HumFinder.Find(longest, wanted.ColumnsIn(longest.Layout));
        List<ConditionedClip> conditioned =
        [
            .. clips.Select(clip => new ConditionedClip(
                SignalConditioner.Condition(clip, wanted.ColumnsIn(clip.Layout), humHz),
                CueWindow.AllIn(clip, saccades)
            )),
        ];
        var signal = SignalLearner.Learn(conditioned, channels, humHz, saccades);
        var hasMuscleChannel = channels.Any(channel => channel.Role == ChannelRole.Emg);
        return From(
            [.. conditioned.Select(clip => (clip.Mix(new MotionMixer(signal)), clip.Cues))],
            saccades,
            hasMuscleChannel
        ) with
        {
            Signal = signal,
        };
    }

    /// <summary>A lesson from motion alone, which may be that of several people.</summary>
    public static Lesson From(
        IReadOnlyList<(Motion[] Motions, IReadOnlyList<CueWindow> Cues)> recordings,
        bool saccades,
        bool hasMuscleChannel
    )
    {
        // The first pass only has to find the cued movements; they then show how much of the rest is worth a look.
        var rough = saccades
            ? new MovementSettings { SlowestHorizontal = 0.5, SlowestVertical = 0.5 }.ForSaccades()
            : new MovementSettings { SlowestHorizontal = 0.8, SlowestVertical = 0.8 };
        List<Take> takes = [.. recordings.Select(recording => new Take(recording.Motions, recording.Cues, rough))];
        var found = FindStrokeExamples(takes, saccades);
        var burstLevel = RaiseFinder.BurstLevel(takes);
        var burstsOnly = hasMuscleChannel && burstLevel is not null;
        var hasRaises = takes.Any(take => take.Cues.Any(cue => cue.Gesture == Gesture.Frontalis));
        var longestHold = found
            .GroupBy(example => example.Gesture)
            .Select(group => group.Select(example => example.Movement.HoldSeconds).Median())
            .DefaultIfEmpty()
            .Max();
        var settings = new MovementSettings
        {
            SlowestHorizontal = SlowestSpeed(takes, found, Axis.Horizontal, saccades),
            SlowestVertical = SlowestSpeed(takes, found, Axis.Vertical, saccades),
            LongestHoldSeconds = Math.Round(
                Math.Clamp(
                    HoldAllowance * longestHold,
                    ShortestHoldLimitSeconds,
                    MovementSettings.LongestPossibleHoldSeconds
                ),
                2
            ),
            OffersSingleStrokes = hasRaises && !burstsOnly,
            BurstLevel = burstLevel is { } level ? Math.Round(level, 2) : null,
        };
        settings = saccades ? settings.ForSaccades() : settings;
        takes = takes.ConvertAll(take => take.With(settings));
        return new Lesson(
            null,
            settings,
            takes,
            [.. FindStrokeExamples(takes, saccades), .. RaiseFinder.Find(takes, burstsOnly)],
            saccades
        );
    }

    public List<Example> ExamplesOf(Gesture gesture) => [.. Examples.Where(example => example.Gesture == gesture)];

    /// <summary>The features of a movement as the live detector would see them, having caught every command before it.</summary>
    public MovementFeatures Measure(Take take, Movement movement)
    {
        var contextStart = Saccades
            ? 0
            : Examples
                .Where(example =>
                    example.Take == take
                    && example.Gesture != Gesture.Blink
                    && example.Movement.End <= movement.Start
                    && !example.Cue.Holds(movement.Start)
                )
                .Select(example => example.Movement.End)
                .DefaultIfEmpty()
                .Max();
        return take.Measure(movement, contextStart);
    }

    private static List<Example> FindStrokeExamples(List<Take> takes, bool saccades) =>
        [
            .. Enum.GetValues<Gesture>()
                .Where(gesture => gesture <= Gesture.LongBlink)
                .SelectMany(gesture => ExampleFinder.Find(takes, gesture, saccades)),
        ];

    private static double SlowestSpeed(List<Take> takes, List<Example> examples, Axis axis, bool saccades)
    {
        const double UncuedGlancesPerSecond = 8;
        var noise = (saccades ? 2.5 : 4) * takes.SelectMany(take => take.Speeds(axis)).Median();
        var slowestGesture = examples
            .Where(example => example.Movement.Axis == axis)
            .GroupBy(example => example.Gesture)
            .Select(group => group.Select(SlowerPeakSpeed).Median())
            .DefaultIfEmpty(UncuedGlancesPerSecond)
            .Min();
        return Math.Round(Math.Clamp(noise, (saccades ? 0.08 : 0.2) * slowestGesture, 0.4 * slowestGesture), 3) + 0.001;
    }

    private static double SlowerPeakSpeed(Example example)
    {
        var (history, movement) = (example.Take.History, example.Movement);
        var back = movement.Kind == MovementKind.OutAndBack ? movement.Back : movement.Out;
        return Ticks.PerSecond
            * Math.Min(
                Math.Abs(history.Speed(movement.Axis, movement.Out.Peak)),
                Math.Abs(history.Speed(movement.Axis, back.Peak))
            );
    }
}
