using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Prediction;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Simulation;

/// <summary>The simulated person pursuing a goal through the whole pipeline, as fast as the computer goes.</summary>
internal sealed class GoalRun : IActionSink
{
    private const double BlockSeconds = 0.02;
    private const double TailSeconds = 1.5;

    // Far more than even scanning with mistakes takes, with so much more for each character.
    private const double PatienceSeconds = 900;
    private const double SecondsEach = 120;

    private readonly SimulatedPerson _person;
    private readonly SimulatedUser _user;
    private readonly List<double> _frames = [];

    public GoalRun(SimulatedPerson person, Profile profile, IGoal goal, double errorRate = 0, int errorSeed = 0)
    {
        _person = person;
        _user = new SimulatedUser(person, goal) { ErrorRate = errorRate, Dice = new Dice(errorSeed) };
        var start = new ControllerOptions
        {
            StartMode = goal.StartMode,
            Words = WordList.Open(profile.Control.WordListPath),
        };
        Pipeline = new SignalPipeline(profile, person.Layout, this, start);
    }

    public SignalPipeline Pipeline { get; }

    /// <summary>Runs until the goal is reached. A dry run of the result with the same profile does the very same.</summary>
    /// <exception cref="InputException">The person gave up.</exception>
    public SignalClip Record()
    {
        var goal = _user.Goal;
        while (!goal.IsReached)
        {
            Play(BlockSeconds);
            _user.Step(Pipeline);
            if (Pipeline.TimeSeconds > PatienceSeconds + SecondsEach * goal.Size)
            {
                throw new InputException(
                    $"The simulated person cannot {goal.Description} with this profile; "
                        + "use one calibrated with the same --seed and --front-end."
                );
            }
        }
        Play(_frames.Count > 0 ? TailSeconds : SimulatedRecordings.LeadInSeconds);
        return new SignalClip(_person.Layout, _frames.ToArray(), SimulatedRecordings.Windows(_person.TakePerformed()));
    }

    void IActionSink.Perform(ControlAction action, double timeSeconds) => _user.Goal.Perform(action, timeSeconds);

    private void Play(double seconds)
    {
        var block = SimulatedRecordings.Record(_person, seconds);
        _frames.AddRange(block);
        Pipeline.Push(block);
    }
}
