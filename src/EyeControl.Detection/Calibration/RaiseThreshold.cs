using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;
using static EyeControl.Detection.Calibration.ThresholdLearner;

namespace EyeControl.Detection.Calibration;

/// <summary>Sets the limit of an eyebrow raise: on its muscle level or on its size, whichever parts it better from the rest.</summary>
internal static class RaiseThreshold
{
    public static GestureThreshold Learn(Lesson lesson, List<Example> examples)
    {
        var cues = examples.GroupBy(example => example.Cue).ToList();
        double Largest(IEnumerable<Example> raise, Feature feature) =>
            raise.Max(example => Math.Exp(example.Take.Measure(example.Movement)[feature]));

        var sizes = cues.ConvertAll(raise => Largest(raise, Feature.LogRange));
        var levels = cues.ConvertAll(raise =>
            Largest(
                raise.Where(example => example.Movement.Kind == MovementKind.Burst).DefaultIfEmpty(raise.First()),
                Feature.LogMuscle
            )
        );
        var typicalSize = Round(Math.Max(sizes.Median(), 0.01));
        var bySize = Separate(sizes, Rivals(lesson, Feature.LogRange, burstsOnly: false));
        if (lesson.Settings.BurstLevel is not { } burstLevel)
        {
            return new GestureThreshold { TypicalSize = typicalSize, SmallestSize = Round(bySize.Limit) };
        }
        var byMuscle = Separate(levels, Rivals(lesson, Feature.LogMuscle, burstsOnly: true));
        return lesson.Settings.OffersSingleStrokes && bySize.Errors < byMuscle.Errors
            ? new GestureThreshold { TypicalSize = typicalSize, SmallestSize = Round(bySize.Limit) }
            : new GestureThreshold
            {
                TypicalSize = typicalSize,
                SmallestMuscleLevel = Round(Math.Max(burstLevel, byMuscle.Limit)),
            };
    }

    /// <summary>The largest value of a feature in each second that holds no raise.</summary>
    private static List<double> Rivals(Lesson lesson, Feature feature, bool burstsOnly) =>
        [
            .. lesson.Takes.SelectMany(take =>
                take.Movements.Where(movement =>
                        (!burstsOnly || movement.Kind == MovementKind.Burst)
                        && !take.IsUnscored(movement.Start)
                        && !RaiseFinder.IsNearRaise(take, movement)
                    )
                    .GroupBy(movement => movement.Start / Ticks.PerSecond)
                    .Select(second => second.Max(movement => Math.Exp(take.Measure(movement)[feature])))
            ),
        ];

    /// <summary>The limit that best parts a gesture's values from its rivals', and how many fall on the wrong side.</summary>
    private static (double Limit, int Errors) Separate(List<double> wanted, List<double> rivals)
    {
        var usual = wanted.Median();
        var trials = Enumerable
            .Range(0, 24)
            .Select(step => 0.9 * usual * Math.Pow(0.92, step))
            .Select(limit =>
                (Limit: limit, Errors: wanted.Count(value => value < limit) + rivals.Count(value => value >= limit))
            )
            .ToList();
        var best = trials.FindAll(trial => trial.Errors == trials.Min(other => other.Errors));
        return best[best.Count / 2];
    }
}
