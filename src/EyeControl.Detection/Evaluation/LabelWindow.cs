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
    /// <summary>By how much an onset may miss its window.</summary>
    public const double SlackSeconds = 0.1;

    public string Label => Gesture?.ToName() ?? (IsUnscored ? CueLabels.Unscored : CueLabels.Other);

    public bool CuesCommand => Gesture is not (null or Gestures.Gesture.Blink);

    /// <summary>A clip's labels in order of time, without what a detector wrote into it.</summary>
    public static List<LabelWindow> AllIn(SignalClip clip, bool saccades) =>
        [
            .. CueLabels
                .In(clip)
                .Select(label => new LabelWindow(
                    label.OnsetSeconds,
                    label.OnsetSeconds + CueLabels.WindowSeconds(label),
                    CueLabels.GestureOf(label, saccades),
                    CueLabels.IsUnscored(label)
                ))
                .Where(window => window.EndSeconds > 0)
                .OrderBy(window => window.StartSeconds)
                .ThenBy(window => window.EndSeconds),
        ];

    public bool Holds(double seconds, double slackSeconds) =>
        StartSeconds <= seconds + slackSeconds && seconds <= EndSeconds + slackSeconds;
}
