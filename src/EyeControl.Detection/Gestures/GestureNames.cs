namespace EyeControl.Detection.Gestures;

/// <summary>The names that gestures have in files and on the command line, such as <c>long_blink</c>.</summary>
public static class GestureNames
{
    private static readonly string[] Names =
    [
        "left",
        "right",
        "up",
        "down",
        "blink",
        "long_blink",
        "double_blink",
        "triple_blink",
        "frontalis",
    ];

    /// <summary>The gesture's name.</summary>
    public static string ToName(this Gesture gesture) => Names[(int)gesture];

    /// <summary>The gesture with this name in any letter case, with a space or hyphen for the underscore; or null.</summary>
    public static Gesture? Parse(string name)
    {
        var index = Array.IndexOf(Names, name.Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_'));
        return index < 0 ? null : (Gesture)index;
    }

    internal static bool IsGlance(this Gesture gesture) => gesture <= Gesture.Down;

    /// <summary>How many blinks it is made of; 0 for the other gestures.</summary>
    internal static int BlinkCount(this Gesture gesture) =>
        gesture switch
        {
            Gesture.Blink => 1,
            Gesture.DoubleBlink => 2,
            Gesture.TripleBlink => 3,
            _ => 0,
        };

    /// <summary>What a classifier sees of it: a run of blinks is recognised one blink at a time.</summary>
    internal static Gesture Element(this Gesture gesture) => gesture.BlinkCount() > 0 ? Gesture.Blink : gesture;
}
