using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>
/// A cue says only roughly when. This finds the movement itself: first the direction in which a gesture's cues were
/// answered most clearly, then in each window the movement that is most like the others.
/// </summary>
internal static class ExampleFinder
{
    private const int LongestCrispStrokeTicks = 24;
    private const int RunTicks = 150;
    private const double WeakestShareOfUsual = 0.25;

    /// <summary>The examples of a glance, a saccade, a long blink or a blink.</summary>
    public static List<Example> Find(IReadOnlyList<Take> takes, Gesture gesture, bool saccades)
    {
        var kind = saccades ? MovementKind.OneWay : MovementKind.OutAndBack;
        var answers = takes
            .SelectMany(take =>
                take.Cues.Where(cue => cue.Gesture?.Element() == gesture)
                    .Select(cue => Answers(take, cue, gesture, kind))
            )
            .ToList();
        var clearest = Enumerable
            .Range(0, 4)
            .Select(direction =>
                answers
                    .Select(cue =>
                        cue.Where(answer => (int)answer.Example.Movement.DirectionOf() == direction).ToList()
                    )
                    .ToList()
            )
            .MaxBy(cues => cues.Sum(cue => Math.Sqrt(cue.Select(answer => answer.Salience).DefaultIfEmpty().Max())))
            ?.Where(cue => cue.Count > 0)
            .ToList()
            ?? [];
        if (clearest.Count == 0)
        {
            return [];
        }
        var leaders = clearest.Select(cue => cue.MaxBy(answer => answer.Salience)).ToList();
        var usual = new Usual(
            leaders.Select(answer => answer.Salience).Median(),
            leaders.Select(answer => answer.Example.Size).Median(),
            leaders.Select(answer => answer.Example.Movement.HoldSeconds).Median()
        );
        return [.. clearest.SelectMany(cue => Choose(cue, usual, saccades))];
    }

    /// <summary>From 0 to 1: how much of the motion around a movement is the movement itself, in a plausible form.</summary>
    public static double Clarity(Take take, in Movement movement, Gesture gesture)
    {
        const int BeforeTicks = 10;
        const int AfterTicks = 25;
        var until = Math.Min(movement.End + AfterTicks, take.History.Now - MotionHistory.SpeedLagTicks);
        var path = take.History.Path(movement.Axis, movement.Start - BeforeTicks, until);
        if (movement.Kind == MovementKind.OneWay)
        {
            return movement.Out.Size / path * Crispness(movement.Out);
        }
        var matched = 2 * Math.Min(movement.Out.Size, movement.Back.Size);
        var hold = gesture switch
        {
            Gesture.Blink => Math.Min(1, 0.4 / movement.HoldSeconds),
            Gesture.LongBlink => Math.Clamp((movement.HoldSeconds - 0.1) / 0.3, 0.1, 1),
            _ => Math.Clamp((movement.HoldSeconds - 0.1) / 0.17, 0.1, 1),
        };
        return matched / path * hold * hold * Crispness(movement.Out) * Crispness(movement.Back);
    }

    private static double Crispness(in Stroke stroke) =>
        Math.Min(1, (double)LongestCrispStrokeTicks / (stroke.End - stroke.Start));

    private static List<Answer> Answers(Take take, CueWindow cue, Gesture gesture, MovementKind kind)
    {
        // The later blinks of a run may start after the window.
        var window = cue.Gesture?.BlinkCount() > 1 ? cue with { End = cue.End + RunTicks / 2 } : cue;
        return
        [
            .. take.Answering(window)
                .Where(movement => movement.Kind == kind)
                .Select(movement =>
                {
                    var example = new Example(gesture, take, cue, movement);
                    var reach = cue.HoldsExactly(movement.Start) || window != cue ? 1 : 0.6;
                    return new Answer(example, reach * example.Size * Math.Sqrt(Clarity(take, movement, gesture)));
                }),
        ];
    }

    private static IEnumerable<Example> Choose(List<Answer> answers, Usual usual, bool saccades)
    {
        var count = Math.Max(1, answers[0].Example.Cue.Gesture?.BlinkCount() ?? 1);
        var chosen = new List<Example>();
        // Saccades come in all sizes, so the clearest is the one that was meant.
        var ranked = saccades
            ? answers.OrderByDescending(answer => answer.Salience)
            : answers
                .Where(answer => answer.Salience > WeakestShareOfUsual * usual.Salience)
                .OrderByDescending(usual.Likeness);
        foreach (var example in ranked.Select(answer => answer.Example))
        {
            if (chosen.Count < count && chosen.All(other => BelongInOneRun(other.Movement, example.Movement)))
            {
                chosen.Add(example);
            }
        }
        return chosen.OrderBy(example => example.Movement.Start);
    }

    private static bool BelongInOneRun(in Movement first, in Movement second) =>
        (first.Back.Peak < second.Out.Peak || second.Back.Peak < first.Out.Peak)
        && Math.Abs(first.Start - second.Start) < RunTicks;

    private readonly record struct Answer(Example Example, double Salience);

    private sealed record Usual(double Salience, double Size, double HoldSeconds)
    {
        public double Likeness(Answer answer) =>
            Math.Log(Math.Min(answer.Salience / Salience, 1))
            - Math.Abs(Math.Log(answer.Example.Size / Size)) / 2
            - Math.Abs(Math.Log(answer.Example.Movement.HoldSeconds / HoldSeconds)) / 2;
    }
}
