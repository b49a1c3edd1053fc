using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Gestures;

/// <summary>What a recording's labels mean. Calibration and scoring must read them alike.</summary>
internal static class CueLabels
{
    public const string Other = "other";
    public const string Unscored = "unscored";

    /// <summary>Starts the label of what a detector found during a recording, which is no cue and no truth.</summary>
    public const string DetectedPrefix = "detected ";

    // A marker has no length, but the movement that it cues takes a moment to start.
    private const double MarkerSeconds = 1;

    /// <summary>The labels that lie within a clip, without what a detector wrote into it.</summary>
    public static IEnumerable<Annotation> In(SignalClip clip) =>
        clip.Events.Where(label =>
            label.OnsetSeconds < clip.DurationSeconds
            && !label.Label.StartsWith(DetectedPrefix, StringComparison.Ordinal)
        );

    /// <summary>Null for what must not become a command. Among saccades, that is all but the directions.</summary>
    public static Gesture? GestureOf(Annotation label, bool saccades) =>
        GestureNames.Parse(label.Label) is { } gesture && (!saccades || gesture.IsGlance()) ? gesture : null;

    public static bool IsUnscored(Annotation label) =>
        label.Label.Trim().Equals(Unscored, StringComparison.OrdinalIgnoreCase);

    /// <summary>How long after its onset the movement may start.</summary>
    public static double WindowSeconds(Annotation label) =>
        label.DurationSeconds > 0 ? label.DurationSeconds : MarkerSeconds;
}
