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
    private const int SlackTicks = 12;

    public static List<CueWindow> AllIn(SignalClip clip, bool saccades) =>
        [.. CueLabels.In(clip).Select(label => From(label, saccades)).OrderBy(cue => cue.Start)];

    private static CueWindow From(Annotation label, bool saccades)
    {
        var start = (long)Math.Round((label.OnsetSeconds + Ticks.LagSeconds) * Ticks.PerSecond);
        var length = (long)Math.Round(Math.Min(CueLabels.WindowSeconds(label), int.MaxValue) * Ticks.PerSecond);
        return new CueWindow(CueLabels.GestureOf(label, saccades), start, start + length, CueLabels.IsUnscored(label));
    }

    /// <summary>Whether a movement that starts at this tick answers the cue.</summary>
    public bool Holds(long tick) => tick >= Start - SlackTicks && tick <= End + SlackTicks / 2;

    public bool HoldsExactly(long tick) => tick >= Start && tick <= End;
}
