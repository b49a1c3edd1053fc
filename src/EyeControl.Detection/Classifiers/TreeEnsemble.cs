using System.Runtime.InteropServices;

namespace EyeControl.Detection.Classifiers;

/// <summary>One node of a decision tree, 12 bytes as stored, little-endian.</summary>
/// <param name="Feature">The feature it tests; -1 in a leaf.</param>
/// <param name="Value">The threshold, or the leaf's contribution to the sum.</param>
/// <param name="Skip">How many nodes ahead the branch above the threshold starts; in a leaf, the next tree.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct TreeNode(int Feature, float Value, int Skip);

/// <summary>
/// Evaluates trees that ML.NET trained. They are stored as plain nodes in preorder, so a profile outlives any ML.NET
/// version, starting costs nothing, and a prediction allocates nothing.
/// </summary>
internal static class TreeEnsemble
{
    public static byte[] Pack(List<TreeNode> nodes) =>
        MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(nodes)).ToArray();

    public static double Sum(ReadOnlySpan<byte> packed, ReadOnlySpan<float> features)
    {
        var nodes = MemoryMarshal.Cast<byte, TreeNode>(packed);
        var sum = 0.0;
        for (var index = 0; index < nodes.Length; )
        {
            var node = nodes[index];
            if (node.Feature < 0)
            {
                sum += node.Value;
            }
            index += node.Feature >= 0 && features[node.Feature] <= node.Value ? 1 : node.Skip;
        }
        return sum;
    }

    /// <summary>True when evaluating is sure to end, and to read only features that exist.</summary>
    public static bool IsValid(ReadOnlySpan<byte> packed, int featureCount)
    {
        var nodes = MemoryMarshal.Cast<byte, TreeNode>(packed);
        for (var index = 0; index < nodes.Length; index++)
        {
            var node = nodes[index];
            if (
                node.Feature >= featureCount
                || node.Skip < 1
                || node.Skip > nodes.Length - index
                || !float.IsFinite(node.Value)
            )
            {
                return false;
            }
        }
        return MemoryMarshal.AsBytes(nodes).Length == packed.Length;
    }
}
