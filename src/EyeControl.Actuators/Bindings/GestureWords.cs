using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Bindings;

internal static class GestureWords
{
    /// <summary>The gesture as an instruction, such as "glance left".</summary>
    public static string ToInstruction(this Gesture gesture) =>
        gesture switch
        {
            Gesture.Frontalis => "raise the eyebrows",
            Gesture.LongBlink => "hold the eyes shut",
            Gesture.DoubleBlink => "blink twice",
            Gesture.TripleBlink => "blink three times",
            Gesture.Blink => "blink",
            _ => $"glance {gesture.ToName()}",
        };
}
