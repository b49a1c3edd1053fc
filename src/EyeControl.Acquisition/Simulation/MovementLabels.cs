namespace EyeControl.Acquisition.Simulation;

/// <summary>The labels of what a person can be asked to do. Those of gestures are the names that events files use.</summary>
internal static class MovementLabels
{
    public const string Left = "left";
    public const string Right = "right";
    public const string Up = "up";
    public const string Down = "down";
    public const string Blink = "blink";
    public const string LongBlink = "long_blink";
    public const string DoubleBlink = "double_blink";
    public const string TripleBlink = "triple_blink";
    public const string Frontalis = "frontalis";

    /// <summary>Something that must not become a command. The simulated person clenches the jaw.</summary>
    public const string Other = "other";

    /// <summary>The eyes swung to and fro for several seconds, which asks for recalibration.</summary>
    public const string Rescue = "rescue";

    public static IReadOnlyList<string> All { get; } =
    [Left, Right, Up, Down, Blink, LongBlink, DoubleBlink, TripleBlink, Frontalis, Other, Rescue];
}
