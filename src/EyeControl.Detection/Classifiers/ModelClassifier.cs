using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Classifiers;

/// <summary>The ML.NET classifier: one model for each gesture. Blinks that were never cued are left to the thresholds.</summary>
internal sealed class ModelClassifier(IReadOnlyDictionary<Gesture, GestureScorer> scorers, ThresholdClassifier fallback)
    : IMovementClassifier
{
    // An untrained rule must not outvote a model that is sure.
    private const double SurestFallbackLogOdds = 1.5;

    public double LogOdds(Gesture gesture, in Movement movement, MovementFeatures features)
    {
        if (!scorers.TryGetValue(gesture, out var scorer))
        {
            return Math.Min(fallback.LogOdds(gesture, movement, features), SurestFallbackLogOdds);
        }
        // A calibration of saccades may hold no blink and no diagonal to learn from.
        var isRuledOut =
            gesture.IsGlance()
            && movement.Kind == MovementKind.OneWay
            && (
                Math.Abs(features[Feature.SideOutShare]) > 1
                || (movement.Axis == Axis.Vertical && ThresholdClassifier.LastingMargin(features) < 0)
            );
        return isRuledOut ? double.NegativeInfinity : scorer.LogOdds(features);
    }
}
