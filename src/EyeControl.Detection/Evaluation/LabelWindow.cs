using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>The time in which a labelled movement starts.</summary>
/// <param name="StartSeconds">Its start, from the first sample.</param>
/// <param name="EndSeconds">Its end.</param>
/// <param name="Gesture">What was cued; null for something that must not become a command.</param>
/// <param name="IsUnscored">Whatever is detected here counts neither way.</param>
internal sealed record LabelWindow(double StartSeconds, double EndSeconds, Gesture? Gesture, bool IsUnscored = false)
{
    public const string Other = "other";
    public const string Unscored = "unscored";

    /// <summary>By how much an onset may miss its window.</summary>
    public const double SlackSeconds = 0.1;

    // As in calibration, a marker with no length stands for the second after it.
    private const double MarkerSeconds = 1;

    public string Label => Gesture?.ToName() ?? (IsUnscored ? Unscored : Other);

    public bool CuesCommand => Gesture is not (null or Gestures.Gesture.Blink);

    /// <summary>A clip's labels in order of time, without what a detector wrote into it.</summary>
    public static List<LabelWindow> AllIn(SignalClip clip, bool saccades) =>
        [
            .. clip
                .Events.Where(label =>
                    label.OnsetSeconds < clip.DurationSeconds
                    && !label.Label.StartsWith(GestureNames.DetectedPrefix, StringComparison.Ordinal)
                )
                .Select(label => new LabelWindow(
                    label.OnsetSeconds,
                    label.OnsetSeconds + (label.DurationSeconds > 0 ? label.DurationSeconds : MarkerSeconds),
                    GestureNames.Parse(label.Label) is { } gesture && (!saccades || gesture.IsGlance())
                        ? gesture
                        : null,
                    label.Label.Trim().Equals(Unscored, StringComparison.OrdinalIgnoreCase)
                ))
                .Where(window => window.EndSeconds > 0)
                .OrderBy(window => window.StartSeconds)
                .ThenBy(window => window.EndSeconds),
        ];

    public bool Holds(double seconds, double slackSeconds) =>
        StartSeconds <= seconds + slackSeconds && seconds <= EndSeconds + slackSeconds;
}
