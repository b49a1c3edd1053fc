using EyeControl.Detection.Calibration;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Distributions;

namespace EyeControl.Detection.Learning;

/// <summary>Describes a gesture's examples feature by feature, so that a movement unlike them all can be refused.</summary>
internal static class NormLearner
{
    private const double JitterSpreads = 1.1;

    /// <summary>The features that make up a gesture's form, and how much each varies in even the steadiest person.</summary>
    private static readonly Dictionary<Feature, double> LeastSpreads = new()
    {
        [Feature.LogSize] = 0.12,
        [Feature.LogReturnRatio] = 0.08,
        [Feature.LogHoldSeconds] = 0.15,
        [Feature.LogOutSeconds] = 0.07,
        [Feature.LogBackSeconds] = 0.07,
        [Feature.SideOutShare] = 0.06,
        [Feature.SideBackShare] = 0.06,
        [Feature.HoldPathShare] = 0.1,
        [Feature.HoldShiftShare] = 0.06,
        [Feature.NetShiftShare] = 0.08,

        [Feature.BeforeShiftShare] = 0.1,
        [Feature.AfterShiftShare] = 0.05,
    };

    public static List<FeatureNorm> OfForm(IReadOnlyList<MovementFeatures> examples) =>
        [
            .. LeastSpreads.Select(entry =>
            {
                var spread = Spread.Of(examples.Select(example => example[entry.Key]));
                if (entry.Key is Feature.SideOutShare or Feature.SideBackShare)
                {
                    // Anything from the habit of the examples to no sideways movement at all is as good.
                    spread = new Spread(spread.Centre / 2, double.Hypot(spread.Deviation, spread.Centre / 2));
                }
                return new FeatureNorm(
                    entry.Key,
                    (float)spread.Centre,
                    (float)double.Hypot(spread.Deviation, entry.Value),
                    Strictness: 1
                );
            }),
        ];

    /// <summary>Blurs each feature of the form on its own, so that no tree leans on a detail that six examples share by chance.</summary>
    public static MovementFeatures Jittered(MovementFeatures example, Random random)
    {
        var copy = example.Copy();
        foreach (var (feature, spread) in LeastSpreads)
        {
            copy[feature] += JitterSpreads * spread * Normal.Sample(random, 0, 1);
        }
        return copy;
    }

    /// <summary>A linear trainer needs every feature on one scale; those beyond the form count for it alone.</summary>
    public static List<FeatureNorm> Completed(List<FeatureNorm> form, IReadOnlyList<MovementFeatures> examples)
    {
        const double LeastSpread = 0.15;
        var others = Enum.GetValues<Feature>()
            .Except(form.Select(norm => norm.Feature))
            .Select(feature =>
            {
                var spread = Spread.Of(examples.Select(example => example[feature]));
                return new FeatureNorm(
                    feature,
                    (float)spread.Centre,
                    (float)double.Hypot(spread.Deviation, LeastSpread),
                    Strictness: 0
                );
            });
        return [.. form, .. others];
    }
}
