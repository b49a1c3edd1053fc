using CsCheck;
using EyeControl.Actuators.Choosing;

namespace EyeControl.Actuators.Tests.Choosing;

public class OrderedCodeTests
{
    [Fact]
    public void Split_AnyWeights_CostsNoMoreThanTheBestOfAllOrderedTrees()
    {
        foreach (var (weights, arity) in Gen.Select(Gen.Double[0.01, 1].Array[2, 7], Gen.Int[2, 4]).Cases(100, seed: 3))
        {
            Assert.Equal(weights, OrderedCode.Split(weights, arity).SelectMany(range => weights[range]));
            Assert.Equal(BestCost(weights, arity), Cost(weights, arity), tolerance: 1e-9);
        }
    }

    private static double Cost(double[] weights, int arity) =>
        weights.Length == 1
            ? 0
            : weights.Sum() + OrderedCode.Split(weights, arity).Sum(range => Cost(weights[range], arity));

    private static double BestCost(double[] weights, int arity) =>
        weights.Length == 1
            ? 0
            : weights.Sum()
                + Cuts(weights, arity)
                    .Where(groups => groups.Length > 1)
                    .Min(groups => groups.Sum(group => BestCost(group, arity)));

    private static IEnumerable<double[][]> Cuts(double[] weights, int mostGroups) =>
        Enumerable
            .Range(1, mostGroups > 1 ? weights.Length - 1 : 0)
            .SelectMany(cut =>
                Cuts(weights[cut..], mostGroups - 1).Select(rest => (double[][])[weights[..cut], .. rest])
            )
            .Append([weights]);
}
