using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>A gesture that a movement may be taken for, with what the profile says of it.</summary>
internal sealed class Candidate
{
    private readonly bool _standsInForItsOpposite;

    public Candidate(DetectionProfile profile, Gesture gesture)
    {
        Gesture = gesture;
        Threshold = profile.Thresholds[gesture];
        EagernessLogOdds = profile.EagernessLogOdds(gesture);
        IsWanted = gesture == Gesture.Blink || profile.Gestures.Contains(gesture);
        _standsInForItsOpposite =
            gesture.IsGlance()
            && !profile.Thresholds.Any(other =>
                other.Key.IsGlance()
                && other.Value.Direction != Threshold.Direction
                && other.Value.Direction.AxisOf() == Threshold.Direction.AxisOf()
            );
    }

    public Gesture Gesture { get; }

    public GestureThreshold Threshold { get; }

    public double EagernessLogOdds { get; }

    /// <summary>False for one that was left out of the profile. It is still recognised, so that its return is known.</summary>
    public bool IsWanted { get; }

    /// <summary>Whether a movement may be the glance opposite to this one, which was never calibrated.</summary>
    public bool Mirrors(in Movement movement) =>
        _standsInForItsOpposite
        && movement.Kind == MovementKind.OutAndBack
        && movement.Axis == Threshold.Direction.AxisOf();
}
