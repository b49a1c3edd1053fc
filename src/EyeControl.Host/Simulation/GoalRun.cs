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

/// <summary>The simulated person pursuing goals through the whole pipeline, as fast as the computer goes.</summary>
internal sealed class GoalRun : IActionSink
{
    private const double BlockSeconds = 0.02;
    private const double TailSeconds = 1.5;

    // Far more than even scanning with mistakes takes, and so much more for each character.
    private const double PatienceSeconds = 900;
    private const double SecondsEach = 120;

    private readonly SimulatedPerson _person;
    private readonly List<double> _frames = [];
    private IGoal? _goal;

    public GoalRun(SimulatedPerson person, Profile profile, ModeKind startMode)
    {
        _person = person;
        var start = new ControllerOptions
        {
            StartMode = startMode,
            Words = WordList.Open(profile.Control.WordListPath),
        };
        Pipeline = new SignalPipeline(profile, person.Layout, this, start);
    }

    public SignalPipeline Pipeline { get; }

    /// <summary>The share of gestures that come out wrong, and have to be corrected.</summary>
    public double ErrorRate { get; init; }

    /// <summary>Decides which gestures those are.</summary>
    public Dice Dice { get; init; } = new();

    /// <summary>Is shown each block of frames once the pipeline has had it.</summary>
    public FrameTap? Watch { get; init; }

    /// <exception cref="InputException">The person gave up.</exception>
    public void Reach(IGoal goal)
    {
        _goal = goal;
        var user = new SimulatedUser(_person, goal) { ErrorRate = ErrorRate, Dice = Dice };
        var giveUpSeconds = Pipeline.TimeSeconds + PatienceSeconds + SecondsEach * goal.Size;
        while (!goal.IsReached)
        {
            PlayBlock();
            user.Step(Pipeline);
            if (Pipeline.TimeSeconds > giveUpSeconds)
            {
                throw new InputException(
                    $"The simulated person cannot {goal.Description} with this profile; "
                        + "use one calibrated with the same --seed and --front-end."
                );
            }
        }
        for (var block = 0; block < TailSeconds / BlockSeconds; block++)
        {
            PlayBlock();
        }
    }

    /// <summary>Reaches the goal and returns the whole signal. A dry run of that with the same profile does the very same.</summary>
    public SignalClip Record(IGoal goal)
    {
        Reach(goal);
        return new SignalClip(_person.Layout, _frames.ToArray(), SimulatedRecordings.Windows(_person.TakePerformed()));
    }

    void IActionSink.Perform(ControlAction action, double timeSeconds) => _goal?.Perform(action, timeSeconds);

    private void PlayBlock()
    {
        var block = SimulatedRecordings.Record(_person, BlockSeconds);
        _frames.AddRange(block);
        Pipeline.Push(block);
        Watch?.Invoke(block);
    }
}
