using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Gestures;
using MathNet.Numerics.LinearAlgebra;

namespace EyeControl.Detection.Calibration;

/// <summary>The weight of each eye channel in each axis.</summary>
internal sealed record AxisWeights(double[] Horizontal, double[] Vertical);

/// <summary>Finds the weights under which a glance right is (1, 0) and a glance up is (0, 1), trusting quiet channels most.</summary>
internal static class AxisSolver
{
    // Two directions that look this much alike cannot be pulled apart without drowning both in noise.
    private const double LargestLikeness = 0.95;

    public static AxisWeights Solve(ChannelSurvey survey, IReadOnlyList<ChannelRole> roles)
    {
        var noise = Vector<double>.Build.Dense(survey.NoiseSpeeds);
        Vector<double>? Seen(Gesture gesture) =>
            survey.Steps(gesture) is { } steps ? Vector<double>.Build.Dense(steps).PointwiseDivide(noise) : null;

        var right = Between(Seen(Gesture.Right), Seen(Gesture.Left));
        var up = Between(Seen(Gesture.Up), Seen(Gesture.Down)) ?? Seen(Gesture.LongBlink) ?? Seen(Gesture.Blink);
        if (right is not null && up is not null && AreAlike(right, up))
        {
            (right, up) =
                roles.Contains(ChannelRole.Heog) || !roles.Contains(ChannelRole.Veog)
                    ? (right, (Vector<double>?)null)
                    : (null, up);
        }
        up ??= Guess(survey, roles, ChannelRole.Veog, right);
        right ??= Guess(survey, roles, ChannelRole.Heog, up);

        var known = new[] { right, up }.OfType<Vector<double>>().ToArray();
        var mixing = Matrix<double>.Build.DenseOfColumnVectors(known);
        var inverse = mixing.TransposeThisAndMultiply(mixing).Inverse().TransposeAndMultiply(mixing);
        double[] Weights(Vector<double>? axis) =>
            axis is null
                ? new double[roles.Count]
                : [.. inverse.Row(Array.IndexOf(known, axis)).PointwiseDivide(noise)];

        return new AxisWeights(Weights(right), Weights(up));
    }

    private static Vector<double>? Between(Vector<double>? toward, Vector<double>? away) =>
        toward is null ? away?.Negate()
        // Both ways look the same when the cues were not followed; the gestures' own check will say so.
        : away is null || toward.DotProduct(away) > 0 ? toward
        : (toward - away) / 2;

    private static bool AreAlike(Vector<double> first, Vector<double> second) =>
        Math.Abs(first.DotProduct(second)) >= LargestLikeness * first.L2Norm() * second.L2Norm();

    /// <summary>An axis that no cue showed still helps to reject other movements, so a spare channel stands in for it.</summary>
    private static Vector<double>? Guess(
        ChannelSurvey survey,
        IReadOnlyList<ChannelRole> roles,
        ChannelRole role,
        Vector<double>? other
    )
    {
        var channel = Enumerable
            .Range(0, roles.Count)
            .OrderBy(index => roles[index] != role)
            .ThenBy(index => Math.Abs(other?[index] ?? 0))
            .First();
        var guess = Vector<double>.Build.Dense(roles.Count);
        var size = survey.PulseSize(channel);
        // Its gain is taken to be about that of the other axis, or its noise would pass for glances.
        var otherSize = other?.PointwiseMultiply(Vector<double>.Build.Dense(survey.NoiseSpeeds)).AbsoluteMaximum() ?? 0;
        var floor = Math.Min(otherSize, (other?.AbsoluteMaximum() ?? 0) * survey.NoiseSpeeds[channel]) / 2;
        guess[channel] = Math.CopySign(Math.Max(Math.Abs(size), floor), size) / survey.NoiseSpeeds[channel];
        return other is not null && AreAlike(guess, other) ? null : guess;
    }
}
