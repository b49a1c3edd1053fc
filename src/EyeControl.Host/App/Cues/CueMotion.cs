using Avalonia;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.App.Cues;

/// <summary>The pose that a calibration cue asks for at one moment.</summary>
/// <param name="Gaze">Where the dot is, from -1 to 1 across the stage; right and down are positive.</param>
/// <param name="Lids">From 0, open, to 1, shut.</param>
/// <param name="Brows">From 0, relaxed, to 1, raised.</param>
internal readonly record struct CueMotion(Vector Gaze, double Lids, double Brows)
{
    private const double TravelSeconds = 0.1;
    private const double BlinkPeriodSeconds = 0.38;

    /// <summary>Ordinary looking stays well short of a glance.</summary>
    private const double WanderReach = 0.45;

    public static CueMotion At(Cue? cue, double seconds) =>
        cue?.Label == Cue.LookingAround
            ? new(Wander(seconds), 0, 0)
            : GestureNames.Parse(cue?.Label ?? "") switch
            {
                Gesture.Left => Glance(-1, 0, seconds),
                Gesture.Right => Glance(1, 0, seconds),
                Gesture.Up => Glance(0, -1, seconds),
                Gesture.Down => Glance(0, 1, seconds),
                Gesture.Blink => Blinks(1, seconds),
                Gesture.DoubleBlink => Blinks(2, seconds),
                Gesture.TripleBlink => Blinks(3, seconds),
                Gesture.LongBlink => new(default, Pulse(seconds, 1.1), 0),
                Gesture.Frontalis => new(default, 0, Pulse(seconds, 0.8)),
                _ => default,
            };

    private static CueMotion Glance(double x, double y, double seconds) =>
        new(new Vector(x, y) * Pulse(seconds, 0.65), 0, 0);

    private static CueMotion Blinks(int count, double seconds) =>
        new(default, seconds < count * BlinkPeriodSeconds ? Pulse(seconds % BlinkPeriodSeconds, 0.14) : 0, 0);

    /// <summary>Rises from 0 to 1, holds, and starts back at <paramref name="returnSeconds"/>.</summary>
    private static double Pulse(double seconds, double returnSeconds) =>
        Math.Clamp(Math.Min(seconds, returnSeconds + TravelSeconds - seconds) / TravelSeconds, 0, 1);

    // Steps by the golden angle never fall into a to-and-fro, which would look like a glance and its return.
    private static Vector Wander(double seconds)
    {
        var hop = Math.Floor(seconds / 1.4);
        return new Vector(Math.Cos(hop * 2.4), Math.Sin(hop * 2.4)) * WanderReach * (0.4 + 0.2 * (hop % 4));
    }
}
