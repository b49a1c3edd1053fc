using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Classifiers;

/// <summary>Accepts a movement that keeps within every limit of a gesture. Its odds say how narrowly.</summary>
internal sealed class ThresholdClassifier(IReadOnlyDictionary<Gesture, GestureThreshold> thresholds)
    : IMovementClassifier
{
    /// <summary>Log odds for each factor of e by which the nearest limit is cleared.</summary>
    public const double Steepness = 10;

    // Beyond this share, a stroke only undoes the movement before it.
    private const double LargestUndoneShare = 0.75;
    private const double SurestLogOdds = 4;

    public double LogOdds(Gesture gesture, in Movement movement, MovementFeatures features)
    {
        var limits = thresholds[gesture];
        var margin =
            limits.Direction == Direction.Any ? RaiseMargin(limits, movement, features)
            : movement.Kind == MovementKind.OneWay ? SaccadeMargin(limits, features)
            : PairMargin(gesture, limits, features);
        // Squashed, not cut, so that the better of two good fits still wins.
        return margin > 0 ? SurestLogOdds * Math.Tanh(Steepness * margin / SurestLogOdds) : Steepness * margin;
    }

    /// <summary>Positive unless the stroke is one half of a blink, or of some other twitch that is over at once.</summary>
    public static double LastingMargin(MovementFeatures features) =>
        Below(-Math.Min(features[Feature.AfterShiftShare], features[Feature.BeforeShiftShare]), LargestUndoneShare);

    private static double RaiseMargin(GestureThreshold limits, in Movement movement, MovementFeatures features) =>
        limits.SmallestSize is not null ? Within(features[Feature.LogRange], limits.SmallestSize, limits.LargestSize)
        : movement.Kind == MovementKind.Burst
            ? Within(features[Feature.LogMuscle], limits.SmallestMuscleLevel, limits.LargestMuscleLevel)
        : double.NegativeInfinity;

    private static double SaccadeMargin(GestureThreshold limits, MovementFeatures features)
    {
        var size = Within(
            (features[Feature.LogSize] + features[Feature.LogLastingSize]) / 2,
            limits.SmallestSize,
            limits.LargestSize
        );
        var sideways = Below(Math.Abs(features[Feature.SideOutShare]), limits.SidewaysTolerance);
        return Math.Min(Math.Min(size, sideways), LastingMargin(features));
    }

    private static double PairMargin(Gesture gesture, GestureThreshold limits, MovementFeatures features)
    {
        var margin = Within(features.LogPairSize, limits.SmallestSize, limits.LargestSize);
        margin = Math.Min(
            margin,
            Within(features[Feature.LogHoldSeconds], limits.ShortestHoldSeconds, limits.LongestHoldSeconds)
        );
        margin = Math.Min(
            margin,
            Below(Math.Abs(features.Sideways - limits.TypicalSideways), limits.SidewaysTolerance)
        );
        margin = Math.Min(margin, Below(features.Wander, limits.WanderTolerance));
        margin = Math.Min(margin, Within(features[Feature.LogMuscle], null, limits.LargestMuscleLevel));
        // Blinks come in runs, so one may well start where another has just ended.
        return gesture == Gesture.Blink
            ? margin
            : Math.Min(margin, Below(-features[Feature.BeforeShiftShare], LargestUndoneShare));
    }

    private static double Within(double logValue, double? low, double? high) =>
        Math.Min(
            low is null ? double.PositiveInfinity : logValue - Math.Log(low.Value),
            high is null ? double.PositiveInfinity : Math.Log(high.Value) - logValue
        );

    private static double Below(double share, double limit) => Math.Log(limit / Math.Max(share, 1e-3));
}
