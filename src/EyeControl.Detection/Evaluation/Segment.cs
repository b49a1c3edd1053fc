using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>A contiguous part of a recording, or all of it. Times count from the recording's first sample.</summary>
internal sealed record Segment(LabelledRecording Recording, double FromSeconds, double ToSeconds)
{
    public double DurationSeconds => ToSeconds - FromSeconds;

    /// <summary>The command that each of its cues asks for.</summary>
    public IEnumerable<Gesture> CuedCommands =>
        Recording
            .Windows.Where(window => window.CuesCommand && Holds(window.StartSeconds))
            .Select(window => window.Gesture)
            .OfType<Gesture>();

    /// <summary>The time of the first sample of <see cref="ToClip"/>.</summary>
    public double FirstSampleSeconds => FrameAt(FromSeconds) / Recording.Clip.Layout.RateHz;

    /// <summary>A window that opens before the recording does belongs to its first segment.</summary>
    public bool Holds(double seconds) => Math.Max(seconds, 0) >= FromSeconds && seconds < ToSeconds;

    public Segment Widened(double beforeSeconds, double afterSeconds) =>
        new(
            Recording,
            Math.Max(0, FromSeconds - beforeSeconds),
            Math.Min(Recording.Clip.DurationSeconds, ToSeconds + afterSeconds)
        );

    /// <summary>Its samples and labels, with time starting anew.</summary>
    public SignalClip ToClip()
    {
        var (clip, zero) = (Recording.Clip, FirstSampleSeconds);
        var width = clip.Layout.Channels.Count;
        var labels = Recording
            .Windows.Where(window =>
                window.Gesture is null
                    ? window.EndSeconds > FromSeconds && window.StartSeconds < ToSeconds
                    : Holds(window.StartSeconds)
            )
            .Select(window => new Annotation(
                window.StartSeconds - zero,
                window.EndSeconds - window.StartSeconds,
                window.Label
            ));
        return this == Recording.Whole
            ? clip
            : new SignalClip(
                clip.Layout,
                clip.Frames[(FrameAt(FromSeconds) * width)..(FrameAt(ToSeconds) * width)],
                [.. labels]
            );
    }

    private int FrameAt(double seconds) => (int)Math.Round(seconds * Recording.Clip.Layout.RateHz);
}
