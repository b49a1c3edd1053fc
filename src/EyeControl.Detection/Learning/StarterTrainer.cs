using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Learning;

/// <summary>Trains the starter model on simulated people, made as various as real people and amplifiers are.</summary>
internal static class StarterTrainer
{
    private const int People = 12;

    private static readonly double[] Slownesses = [0.85, 1, 1.2, 1.5];
    private static readonly double[] HighPassesHz = [0, 0.1, 0.25];

    public static DetectionProfile Train(int seed)
    {
        var recordings = Enumerable
            .Range(0, People)
            .Select(person =>
                Varied(
                    SimulatedRecordings.Calibration(1000 * seed + person),
                    Slownesses[person % Slownesses.Length],
                    HighPassesHz[person % HighPassesHz.Length]
                )
            )
            .Select(clip => ConditionedClip.SelfScaled(clip, saccades: false))
            .ToList();
        var profile = new ProfileLearner(
            Lesson.From(recordings, saccades: false, hasMuscleChannel: true),
            new CalibrationOptions()
        ).Learn();
        // People blink twice unasked, and only a calibration can tell how theirs differ.
        return profile with { Gestures = [.. profile.Gestures.Where(gesture => gesture.BlinkCount() == 0)] };
    }

    private static SignalClip Varied(SignalClip clip, double slowness, double highPassHz)
    {
        var layout = clip.Layout with { RateHz = clip.Layout.RateHz / slowness };
        var frames = clip.Frames.ToArray();
        var filters = layout.Channels.Select(_ => FilterDesign.HighPass(1, highPassHz, layout.RateHz)).ToArray();
        for (var index = 0; index < frames.Length; index++)
        {
            frames[index] = filters[index % filters.Length]
                .Process(frames[index] - clip.Frames.Span[index % filters.Length]);
        }
        return new SignalClip(
            layout,
            frames,
            [
                .. clip.Events.Select(cue => new Annotation(
                    slowness * cue.OnsetSeconds,
                    slowness * cue.DurationSeconds,
                    cue.Label
                )),
            ]
        );
    }
}
