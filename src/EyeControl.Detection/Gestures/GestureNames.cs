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
}
