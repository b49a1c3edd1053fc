using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Scales motion for live plots, so that every threshold lies at 1 or -1.</summary>
internal sealed class TraceScale(DetectionProfile profile)
{
    private const double UsualThreshold = 0.6;
    private const double UsualMuscleLevel = 5;
    private const int BaselineTicks = 150;
    private const int BaselinePoints = 15;
    private const int MuscleTicks = 10;

    private readonly double[] _sizes =
    [
        .. new[] { Direction.Left, Direction.Right, Direction.Up, Direction.Down }.Select(direction =>
            SizeThreshold(profile, direction)
        ),
    ];
    private readonly double _muscleLevel =
        (profile.Thresholds.GetValueOrDefault(Gesture.Frontalis)?.SmallestMuscleLevel ?? UsualMuscleLevel)
        * Strictness(profile, Gesture.Frontalis);

    public (double Horizontal, double Vertical, double Muscle) Read(MotionHistory history)
    {
        var (horizontal, vertical) = (Deflection(history, Axis.Horizontal), Deflection(history, Axis.Vertical));
        return (
            horizontal / _sizes[(int)(horizontal < 0 ? Direction.Left : Direction.Right)],
            vertical / _sizes[(int)(vertical < 0 ? Direction.Down : Direction.Up)],
            history.Muscle(history.Now - MuscleTicks, history.Now) / _muscleLevel
        );
    }

    /// <summary>Measured from the median of the last seconds, which follows drift and ignores a glance.</summary>
    private static double Deflection(MotionHistory history, Axis axis)
    {
        Span<double> past = stackalloc double[BaselinePoints];
        for (var point = 0; point < past.Length; point++)
        {
            past[point] = history.Position(axis, history.Now - 2 * BaselineTicks * point / BaselinePoints);
        }
        past.Sort();
        return history.Position(axis, history.Now) - past[BaselinePoints / 2];
    }

    private static double SizeThreshold(DetectionProfile profile, Direction direction) =>
        profile
            .Thresholds.Where(entry => entry.Value.Direction == direction)
            .OrderBy(entry => entry.Key)
            .Select(entry => entry.Value.SmallestSize * Strictness(profile, entry.Key))
            .FirstOrDefault()
        ?? UsualThreshold;

    private static double Strictness(DetectionProfile profile, Gesture gesture) =>
        Math.Exp(-profile.EagernessLogOdds(gesture) / ThresholdClassifier.Steepness);
}
