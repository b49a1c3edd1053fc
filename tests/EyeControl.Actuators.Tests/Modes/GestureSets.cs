using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Modes;

/// <summary>The sets of gestures that calibrations give, written as on the command line.</summary>
internal static class GestureSets
{
    public const string All = "left right up down frontalis long_blink double_blink triple_blink";
    public const string Six = "left right up down frontalis long_blink";
    public const string Glances = "left right up down";
    public const string GlancesAndLongBlink = "left right up down long_blink";
    public const string SidewaysAndBrow = "left right frontalis";
    public const string Sideways = "left right";
    public const string Vertical = "up down";
    public const string Brow = "frontalis";

    public static TheoryData<string> Usual =>
        [All, Six, Glances, GlancesAndLongBlink, SidewaysAndBrow, Sideways, Vertical, Brow];

    /// <summary>All 255 sets that have a gesture in them.</summary>
    public static IEnumerable<string> Every =>
        Enumerable
            .Range(1, 255)
            .Select(bits => string.Join(' ', All.Split(' ').Where((_, index) => (bits >> index & 1) == 1)));

    public static Gesture[] Parse(string names) =>
        [.. names.Split(' ').Select(name => GestureNames.Parse(name) ?? throw new ArgumentException(name))];
}
