using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Classifiers;

/// <summary>What one feature was like in a gesture's examples, and what a linear trainer made of it.</summary>
/// <param name="Feature">The feature.</param>
/// <param name="Centre">Its usual value.</param>
/// <param name="Spread">Its usual deviation from that.</param>
/// <param name="Strictness">How much a deviation counts towards being unlike the examples.</param>
/// <param name="Weight">Log odds for each spread above the centre.</param>
/// <param name="SurpriseWeight">Log odds for each unit of surprise.</param>
internal sealed record FeatureNorm(
    Feature Feature,
    float Centre,
    float Spread,
    float Strictness,
    float Weight = 0,
    float SurpriseWeight = 0
)
{
    private const double TailDegrees = 4;

    public double Deviation(MovementFeatures features) => (features[Feature] - Centre) / Spread;

    /// <summary>Student's negative log likelihood. Its heavy tails forgive one odd feature, but not several.</summary>
    public static double Surprise(double deviation) =>
        (TailDegrees + 1) / 2 * Math.Log(1 + deviation * deviation / TailDegrees);
}

/// <summary>The trained model of one gesture against everything else.</summary>
/// <param name="Bias">Log odds to start from.</param>
/// <param name="Trees">A packed <see cref="TreeEnsemble"/> whose sum adds to them.</param>
/// <param name="Norms">The features' norms.</param>
internal sealed record GestureScorer(double Bias, byte[] Trees, IReadOnlyList<FeatureNorm> Norms)
{
    // Trees say nothing about regions with no example. A movement unlike every example loses odds instead.
    private const double UsualSurprise = 5;
    private const double LogOddsPerSurprise = 0.34;

    public double LogOdds(MovementFeatures features)
    {
        var odds = Bias + TreeEnsemble.Sum(Trees, features.Values);
        var surprise = 0.0;
        for (var index = 0; index < Norms.Count; index++)
        {
            var norm = Norms[index];
            var deviation = norm.Deviation(features);
            var own = FeatureNorm.Surprise(deviation);
            odds += norm.Weight * deviation + norm.SurpriseWeight * own;
            surprise += norm.Strictness * own;
        }
        return odds - LogOddsPerSurprise * Math.Max(0, surprise - UsualSurprise);
    }

    public bool IsValid() =>
        double.IsFinite(Bias)
        && Trees is not null
        && TreeEnsemble.IsValid(Trees, MovementFeatures.Count)
        && Norms is not null
        && Norms.All(norm => norm is { Spread: > 0 } && Enum.IsDefined(norm.Feature));
}
