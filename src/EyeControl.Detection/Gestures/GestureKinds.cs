namespace EyeControl.Detection.Gestures;

/// <summary>What each gesture is made of.</summary>
internal static class GestureKinds
{
    public static bool IsGlance(this Gesture gesture) => gesture <= Gesture.Down;

    /// <summary>How many blinks it is made of; 0 for the other gestures.</summary>
    public static int BlinkCount(this Gesture gesture) =>
        gesture switch
        {
            Gesture.Blink => 1,
            Gesture.DoubleBlink => 2,
            Gesture.TripleBlink => 3,
            _ => 0,
        };

    /// <summary>What a classifier sees of it: a run of blinks is recognised one blink at a time.</summary>
    public static Gesture Element(this Gesture gesture) => gesture.BlinkCount() > 0 ? Gesture.Blink : gesture;
}
