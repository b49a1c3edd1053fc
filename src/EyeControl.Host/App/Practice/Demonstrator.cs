using EyeControl.Acquisition;
using EyeControl.Actuators.Planning;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Practice;

/// <summary>Has the simulated person pursue a goal: look at the screen, make a gesture, and wait for what comes of it.</summary>
internal sealed class Demonstrator(Action<string> warn)
{
    /// <summary>Long enough for the last gesture to have been decided.</summary>
    private const double SettleSeconds = 0.45;
    private const int MostGesturesAStep = 40;

    private double? _idleSinceSeconds;
    private int _gesturesLeft;

    public IGoal? Goal { get; private set; }

    public void Begin(IGoal goal, LiveSession session)
    {
        session.SetMode(goal.StartMode);
        (Goal, _idleSinceSeconds, _gesturesLeft) = (goal, null, goal.Size * MostGesturesAStep);
    }

    public void Stop() => Goal = null;

    public void Continue(LiveSession? session)
    {
        if (Goal is not { IsReached: false } goal || session?.Person is not { } person)
        {
            Stop();
            return;
        }
        var snapshot = session.Snapshot;
        _idleSinceSeconds = person.IsIdle ? _idleSinceSeconds ?? person.TimeSeconds : null;
        if (!(snapshot.TimeSeconds - _idleSinceSeconds >= SettleSeconds))
        {
            return;
        }
        try
        {
            if (goal.Next(snapshot.View) is { } gesture)
            {
                _idleSinceSeconds = null;
                person.Perform(
                    _gesturesLeft-- > 0
                        ? gesture.ToName()
                        : throw new InputException(
                            $"The simulated person could not {goal.Description}; calibrate under Set up, then ask again."
                        )
                );
            }
        }
        catch (InputException unreachable)
        {
            Stop();
            warn(unreachable.Message);
        }
    }
}
