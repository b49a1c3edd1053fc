using EyeControl.Acquisition;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Planning;

internal readonly record struct PlannedGesture(Gesture Gesture, double OnsetSeconds);

/// <summary>The pace and the failings of the person who follows a plan.</summary>
internal sealed record PlanOptions
{
    public double StartSeconds { get; init; } = 2;

    public double GestureSeconds { get; init; } = 0.8;

    /// <summary>From the end of a gesture until it is detected.</summary>
    public double DecisionSeconds { get; init; } = 0.2;

    /// <summary>From then until the next can begin.</summary>
    public double RestSeconds { get; init; } = 1;

    /// <summary>The share of gestures that come out as one of the person's others.</summary>
    public double ErrorRate { get; init; }

    public int Seed { get; init; }

    /// <summary>Null for the built-in English list.</summary>
    public WordList? Words { get; init; }
}

/// <summary>Plays a person with a goal against a controller, with no signal in between.</summary>
internal static class GoalSeeker
{
    private const double LookSeconds = 0.1;

    /// <summary>For each click or character: far more than even scanning with mistakes takes.</summary>
    private const double PatienceSeconds = 900;

    /// <summary>The gestures, wrong ones included, that reach a goal on a full HD screen with the pointer at its centre.</summary>
    /// <exception cref="InputException">The goal cannot be reached with these settings and gestures.</exception>
    public static IReadOnlyList<PlannedGesture> Plan(
        IGoal goal,
        ControlSettings settings,
        IReadOnlyList<Gesture> gestures,
        PlanOptions? options = null
    )
    {
        options ??= new PlanOptions();
        var start = new ControllerOptions { StartMode = goal.StartMode, Words = options.Words };
        return Pursue(goal, new Controller(settings, gestures, goal, start), gestures, options);
    }

    /// <summary>Pursues a goal from whatever state a controller is in. Its actions must reach the goal.</summary>
    public static IReadOnlyList<PlannedGesture> Pursue(
        IGoal goal,
        Controller controller,
        IReadOnlyList<Gesture> gestures,
        PlanOptions options
    )
    {
        var random = new Random(options.Seed);
        List<PlannedGesture> plan = [];
        var now = controller.TimeSeconds + options.StartSeconds;
        var giveUpSeconds = now + PatienceSeconds * goal.Size;
        while (!goal.IsReached)
        {
            if (now > giveUpSeconds)
            {
                throw new InputException(
                    $"With this profile's gestures and bindings the person cannot {goal.Description}; check its control settings."
                );
            }
            controller.Advance(now);
            if (goal.Next(controller.View) is not { } gesture)
            {
                now += LookSeconds;
                continue;
            }
            if (
                random.NextDouble() < options.ErrorRate
                && gestures.Except([gesture, Gesture.Blink]).ToArray() is [_, ..] others
            )
            {
                gesture = others[random.Next(others.Length)];
            }
            plan.Add(new PlannedGesture(gesture, now));
            var decided = now + options.GestureSeconds + options.DecisionSeconds;
            controller.OnGesture(new GestureEvent(gesture, now, options.GestureSeconds, 1, decided));
            now = decided + options.RestSeconds;
        }
        return plan;
    }
}
