using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Evaluation;

/// <summary>The figures of one gesture, or of all commands together. One that is not defined is null.</summary>
/// <param name="Cues">How often it was asked for.</param>
/// <param name="False">How often it was detected wrongly; null for blinks, unless all of them are labelled.</param>
/// <param name="Minutes">The length of the tested signal.</param>
/// <param name="DelaysSeconds">For each hit, the time from its onset to the decision.</param>
internal sealed record Score(int Cues, int? False, double Minutes, IReadOnlyList<double> DelaysSeconds)
{
    public int Hits => DelaysSeconds.Count;

    public double? Precision => Ratio(Hits, Hits + False);

    public double? Recall => Ratio(Hits, Cues);

    public double? F1 => Ratio(2 * Hits, Cues + Hits + False);

    public double? FalsePerMinute => Ratio(False, Minutes);

    public double? MedianDelaySeconds => DelaySeconds(0.5);

    /// <summary>The delay that this share of the hits stays within, interpolated between neighbours.</summary>
    public double? DelaySeconds(double share) =>
        Hits > 0 ? DelaysSeconds.QuantileCustom(share, QuantileDefinition.R7) : null;

    private static double? Ratio(double? part, double? whole) => whole > 0 ? part / whole : null;
}
