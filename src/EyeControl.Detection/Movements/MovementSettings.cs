namespace EyeControl.Detection.Movements;

/// <summary>Which movements are worth showing to a classifier.</summary>
internal sealed record MovementSettings
{
    public const double LongestPossibleHoldSeconds = 2.6;

    /// <summary>Slower horizontal movement, in glances a second, is noise or drift.</summary>
    public double SlowestHorizontal { get; init; } = 1.5;

    public double SlowestVertical { get; init; } = 1.5;

    /// <summary>The longest time from a stroke to its return; 0 when only single saccades are wanted.</summary>
    public double LongestHoldSeconds { get; init; } = LongestPossibleHoldSeconds;

    /// <summary>Whether strokes are offered on their own too: for saccades, and for a raise that only drags the skin.</summary>
    public bool OffersSingleStrokes { get; init; }

    /// <summary>The muscle level, in multiples of rest, that starts a burst; null when bursts are not wanted.</summary>
    public double? BurstLevel { get; init; }

    public MovementSettings ForSaccades() =>
        this with
        {
            LongestHoldSeconds = 0,
            OffersSingleStrokes = true,
            BurstLevel = null,
        };
}
