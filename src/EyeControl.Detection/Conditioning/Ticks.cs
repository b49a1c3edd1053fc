namespace EyeControl.Detection.Conditioning;

/// <summary>Every signal is brought to one rate, so that a profile does not depend on the rate of the board.</summary>
internal static class Ticks
{
    public const int PerSecond = 100;

    /// <summary>How far the conditioning filters lag behind the signal.</summary>
    public const double LagSeconds = 0.03;

    public static int FromSeconds(double seconds) => (int)Math.Round(seconds * PerSecond);

    public static double ToSeconds(long ticks) => (double)ticks / PerSecond;

    /// <summary>When the thing seen at this tick happened.</summary>
    public static double ToSignalSeconds(long tick) => Math.Max(0, ToSeconds(tick) - LagSeconds);
}
