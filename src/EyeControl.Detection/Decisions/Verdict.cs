using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>A movement, and the gesture that it was taken for.</summary>
internal readonly record struct Verdict(Gesture Gesture, Movement Movement, double LogOdds)
{
    public bool IsSaccade => Gesture.IsGlance() && Movement.Kind == MovementKind.OneWay;

    public GestureEvent ToEvent(double decidedSeconds) =>
        new(
            Gesture,
            Movement.OnsetSeconds,
            Ticks.ToSeconds(Movement.End - Movement.Start),
            1 / (1 + Math.Exp(-LogOdds)),
            decidedSeconds
        );
}
