using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Classifiers;

internal interface IMovementClassifier
{
    /// <summary>The log odds that the person meant this gesture by this movement. Below 0 for all means "none of these".</summary>
    double LogOdds(Gesture gesture, in Movement movement, MovementFeatures features);
}
