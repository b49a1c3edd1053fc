using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Calibration;

/// <summary>The ticks in which a cued movement starts.</summary>
/// <param name="Gesture">What was asked for; null for something that must not become a command.</param>
/// <param name="Start">The first tick.</param>
/// <param name="End">The last tick.</param>
/// <param name="IsUnscored">Nothing is to be learned from it, or counted.</param>
internal sealed record CueWindow(Gesture? Gesture, long Start, long End, bool IsUnscored = false)
{
    private const string UnscoredLabel = "unscored";

    // A marker has no length, but the movement that it cues takes a moment to start.
    private const double MarkerSeconds = 1;
    private const int SlackTicks = 12;

    public static List<CueWindow> AllIn(SignalClip clip, bool directionsOnly) =>
        [
            .. clip
                .Events.Where(label =>
                    label.OnsetSeconds < clip.DurationSeconds
                    && !label.Label.StartsWith(GestureNames.DetectedPrefix, StringComparison.Ordinal)
                )
                .Select(label => From(label, directionsOnly))
                .OrderBy(cue => cue.Start),
        ];

    private static CueWindow From(Annotation label, bool directionsOnly)
    {
        var gesture = GestureNames.Parse(label.Label);
        var start = (long)Math.Round((label.OnsetSeconds + Ticks.LagSeconds) * Ticks.PerSecond);
        var length = (long)
            Math.Round(
                (label.DurationSeconds > 0 ? Math.Min(label.DurationSeconds, int.MaxValue) : MarkerSeconds)
                    * Ticks.PerSecond
            );
        var isUnscored = label.Label.Trim().Equals(UnscoredLabel, StringComparison.OrdinalIgnoreCase);
        return new CueWindow(
            directionsOnly && gesture?.IsGlance() == false ? null : gesture,
            start,
            start + length,
            isUnscored
        );
    }

    /// <summary>Whether a movement that starts at this tick answers the cue.</summary>
    public bool Holds(long tick) => tick >= Start - SlackTicks && tick <= End + SlackTicks / 2;

    public bool HoldsExactly(long tick) => tick >= Start && tick <= End;
}
