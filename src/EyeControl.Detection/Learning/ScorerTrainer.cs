using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Movements;
using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;
using Microsoft.ML.Trainers.FastTree;

namespace EyeControl.Detection.Learning;

/// <summary>Trains one gesture's model with ML.NET, and takes the result out as plain numbers. Seeded, so repeatable.</summary>
internal static class ScorerTrainer
{
    // A forest's vote runs from -1 to 1. This turns it into log odds that match how often it is right.
    private const double ForestLogOddsPerVote = 4;
    private const double BoostedLogOddsPerScore = 0.5;

    // Even a true example loses some odds to its surprise, and this makes up for it. Where there is no form to check,
    // nothing else guards against movements that the calibration never showed, so the trees have to be surer.
    private const double FormAllowanceLogOdds = 1.9;
    private const double FormlessCautionLogOdds = -0.8;

    /// <summary>Fits one gesture against everything else.</summary>
    /// <param name="trainer">The trainer.</param>
    /// <param name="rows">Examples and counterexamples.</param>
    /// <param name="hasForm">Whether all examples look alike, unlike raises, and saccades of any size and slant.</param>
    public static GestureScorer Train(Trainer trainer, IReadOnlyList<TrainingRow> rows, bool hasForm)
    {
        var context = new MLContext(seed: 1);
        List<MovementFeatures> examples =
        [
            .. rows.Where(row => row is { IsGesture: true, IsVariant: false }).Select(row => row.Features),
        ];
        var norms = hasForm ? NormLearner.OfForm(examples) : [];
        var trainers = context.BinaryClassification.Trainers;
        switch (trainer)
        {
            case Trainer.FastForest:
                var forest = trainers.FastForest(ForestOptions()).Fit(Load(context, rows, features => features.Values));
                return Export(
                    forest.Model.TrainedTreeEnsemble,
                    ForestLogOddsPerVote / forest.Model.TrainedTreeEnsemble.Trees.Count,
                    norms
                );
            case Trainer.FastTree:
                var boosted = trainers
                    .FastTree(BoostingOptions())
                    .Fit(Load(context, rows, features => features.Values));
                return Export(boosted.Model.SubModel.TrainedTreeEnsemble, BoostedLogOddsPerScore, norms);
            default:
                return TrainLinear(context, trainer, rows, NormLearner.Completed(norms, examples));
        }
    }

    private static FastForestBinaryTrainer.Options ForestOptions() =>
        new()
        {
            NumberOfTrees = 64,
            NumberOfLeaves = 16,
            MinimumExampleCountPerLeaf = 3,
            FeatureFraction = 0.5,
            FeatureFractionPerSplit = 0.4,
            MaximumBinCountPerFeature = 48,
            NumberOfThreads = 1,
            DiskTranspose = false,
        };

    private static FastTreeBinaryTrainer.Options BoostingOptions() =>
        new()
        {
            NumberOfTrees = 50,
            NumberOfLeaves = 6,
            MinimumExampleCountPerLeaf = 10,
            LearningRate = 0.2,
            FeatureFraction = 0.3,
            MaximumBinCountPerFeature = 48,
            NumberOfThreads = 1,
            DiskTranspose = false,
        };

    private static GestureScorer TrainLinear(
        MLContext context,
        Trainer trainer,
        IReadOnlyList<TrainingRow> rows,
        List<FeatureNorm> norms
    )
    {
        // Deviations run into the tens, and a stochastic trainer wants its inputs near 1.
        const float Shrink = 0.1f;
        var data = Load(context, rows, features =>
            [
                .. norms
                    .Select(norm => norm.Deviation(features))
                    .SelectMany(deviation =>
                        new[] { Shrink * (float)deviation, Shrink * (float)FeatureNorm.Surprise(deviation) }
                    ),
            ]
        );
        var trainers = context.BinaryClassification.Trainers;
        var model =
            trainer == Trainer.Lbfgs
                ? trainers
                    .LbfgsLogisticRegression(
                        new LbfgsLogisticRegressionBinaryTrainer.Options
                        {
                            L1Regularization = 0,
                            L2Regularization = 0.3f,
                            NumberOfThreads = 1,
                            OptimizationTolerance = 1e-4f,
                        }
                    )
                    .Fit(data)
                    .Model.SubModel
                : trainers
                    .SdcaLogisticRegression(
                        new SdcaLogisticRegressionBinaryTrainer.Options
                        {
                            L1Regularization = 0,
                            L2Regularization = 3e-4f,
                            NumberOfThreads = 1,
                            MaximumNumberOfIterations = 30,
                            Shuffle = false,
                        }
                    )
                    .Fit(data)
                    .Model.SubModel;
        return new GestureScorer(
            model.Bias + Allowance(norms),
            [],
            [
                .. norms.Select(
                    (norm, index) =>
                        norm with
                        {
                            Weight = Shrink * model.Weights[2 * index],
                            SurpriseWeight = Shrink * model.Weights[2 * index + 1],
                        }
                ),
            ]
        );
    }

    private static double Allowance(List<FeatureNorm> norms) =>
        norms.Any(norm => norm.Strictness > 0) ? FormAllowanceLogOdds : FormlessCautionLogOdds;

    private static IDataView Load(
        MLContext context,
        IReadOnlyList<TrainingRow> rows,
        Func<MovementFeatures, float[]> inputs
    )
    {
        var table = rows.Select(row => new Row { Label = row.IsGesture, Features = inputs(row.Features) }).ToArray();
        new Random(1).Shuffle(table);
        var schema = SchemaDefinition.Create(typeof(Row));
        schema[nameof(Row.Features)].ColumnType = new VectorDataViewType(
            NumberDataViewType.Single,
            table[0].Features.Length
        );
        return context.Data.LoadFromEnumerable(table, schema);
    }

    private static GestureScorer Export<TTree>(
        TreeEnsemble<TTree> ensemble,
        double logOddsPerScore,
        List<FeatureNorm> norms
    )
        where TTree : RegressionTreeBase
    {
        var nodes = new List<TreeNode>();
        foreach (var (tree, weight) in ensemble.Trees.Zip(ensemble.TreeWeights))
        {
            var first = nodes.Count;
            Append(nodes, tree, tree.NumberOfNodes == 0 ? ~0 : 0, logOddsPerScore * weight);
            for (var index = first; index < nodes.Count; index++)
            {
                nodes[index] =
                    nodes[index].Feature < 0 ? nodes[index] with { Skip = nodes.Count - index } : nodes[index];
            }
        }
        return new GestureScorer(logOddsPerScore * ensemble.Bias + Allowance(norms), TreeEnsemble.Pack(nodes), norms);
    }

    /// <summary>ML.NET numbers a leaf by the complement of its index.</summary>
    private static void Append(List<TreeNode> nodes, RegressionTreeBase tree, int node, double scale)
    {
        if (node < 0)
        {
            nodes.Add(new TreeNode(-1, (float)(scale * tree.LeafValues[~node]), 0));
            return;
        }
        var own = nodes.Count;
        nodes.Add(default);
        Append(nodes, tree, tree.LeftChild[node], scale);
        nodes[own] = new TreeNode(
            tree.NumericalSplitFeatureIndexes[node],
            tree.NumericalSplitThresholds[node],
            nodes.Count - own
        );
        Append(nodes, tree, tree.RightChild[node], scale);
    }

    private sealed class Row
    {
        public bool Label { get; set; }

        public float[] Features { get; set; } = [];
    }
}
