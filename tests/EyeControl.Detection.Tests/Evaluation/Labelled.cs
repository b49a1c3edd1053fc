using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Tests.Evaluation;

/// <summary>Recordings and detections made by hand.</summary>
internal static class Labelled
{
    public const double RateHz = 10;

    /// <summary>Each sample is its own frame number, which shows where a cut was made.</summary>
    public static LabelledRecording Ramp(string name, string person, double seconds, params Annotation[] labels) =>
        new(
            name,
            person,
            new SignalClip(
                new SignalLayout([new Channel("heog", ChannelRole.Heog)], RateHz),
                Enumerable.Range(0, (int)(seconds * RateHz)).Select(frame => (double)frame).ToArray(),
                labels
            ),
            saccades: false
        );

    /// <summary>A cue of one second every four, going through the labels in turn.</summary>
    public static LabelledRecording Cued(string name, string person, int cues, params string[] labels) =>
        Ramp(
            name,
            person,
            4 * cues + 4,
            [
                .. Enumerable
                    .Range(0, cues)
                    .Select(index => new Annotation(3 + 4 * index, 1, labels[index % labels.Length])),
            ]
        );

    public static GestureEvent Found(Gesture gesture, double onsetSeconds, double delaySeconds = 0.5) =>
        new(gesture, onsetSeconds, 0.3, 0.9, onsetSeconds + delaySeconds);
}
