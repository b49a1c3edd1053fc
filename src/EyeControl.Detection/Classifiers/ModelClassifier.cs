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
        // A calibration of saccades may hold no blink to learn from.
        var isHalfABlink =
            gesture.IsGlance()
            && movement is { Kind: MovementKind.OneWay, Axis: Axis.Vertical }
            && ThresholdClassifier.LastingMargin(features) < 0;
        return isHalfABlink ? double.NegativeInfinity : scorer.LogOdds(features);
    }
}
