using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>Gestures as they are listed in a sentence.</summary>
internal static class GestureList
{
    public static string Of(IEnumerable<Gesture> gestures) =>
        string.Join(", ", gestures.Order().Select(gesture => gesture.ToName()));
}
