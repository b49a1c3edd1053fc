using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Planning;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Simulation;

/// <summary>
/// Closes the loop: the simulated person looks at what the program shows and makes the next gesture toward a goal. So a
/// gesture that is missed is repeated, and a wrong one is corrected. The goal must be given the pipeline's actions.
/// </summary>
internal sealed class SimulatedUser(SimulatedPerson person, IGoal goal)
{
    // Long enough for the last gesture to have been decided, and for a natural blink not to join the next.
    private const double RestSeconds = 0.8;
    private const double LookSeconds = 0.1;

    private double _nextLookSeconds = SimulatedRecordings.LeadInSeconds;

    public IGoal Goal => goal;

    /// <summary>The share of gestures that come out as one of the person's others.</summary>
    public double ErrorRate { get; init; }

    public Dice Dice { get; init; } = new();

    /// <summary>Call after each block of frames.</summary>
    /// <exception cref="Acquisition.InputException">The goal cannot be reached.</exception>
    public void Step(SignalPipeline pipeline)
    {
        if (person.TimeSeconds < _nextLookSeconds || person.RestedSeconds < RestSeconds || goal.IsReached)
        {
            return;
        }
        _nextLookSeconds = person.TimeSeconds + LookSeconds;
        if (goal.Next(pipeline.Controller.View) is not { } gesture)
        {
            return;
        }
        if (
            Dice.Chance(ErrorRate)
            && pipeline.Profile.Detection.Gestures.Except([gesture, Gesture.Blink]).ToArray() is [_, ..] others
        )
        {
            gesture = others[Dice.Below(others.Length)];
        }
        person.PerformAt(gesture.ToName(), person.TimeSeconds);
    }
}
