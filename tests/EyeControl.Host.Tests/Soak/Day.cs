using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Views;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Chair;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Tests.Pipeline;

namespace EyeControl.Host.Tests.Soak;

/// <summary>A live session with a chair, and a simulated person who works it by gestures alone while their gel dries.</summary>
internal sealed class Day : IActionSink, IDisposable
{
    private const double PatienceSeconds = 120;
    private const double RestSeconds = 0.8;
    private const double GainPeriodSeconds = 8 * 3600;
    private const double LargestGainFactor = 1.4;

    private readonly ChairSession _chair;
    private IGoal? _goal;

    public Day(int seed, ScratchFolder files)
    {
        // Turns on the spot meet no wall, and long ones are still under way when trouble comes.
        var profile = CalibratedPeople.Of(seed, null, ClassifierKind.Ml) with { Chair = new() { TurnSeconds = 4 } };
        var clock = new SteppedClock();
        Person = new SimulatedPerson(seed, take: 24);
        Source = new DirectedSource(Person, clock);
        Witness = new Witness(Person, profile.Chair.TurnSeconds);
        _chair = ChairSession.Open("sim", profile.Chair, files.PathOf("logs"), _ => { });
        var options = new SessionOptions
        {
            ProfilePath = files.PathOf("person.json"),
            Sinks = [Witness, this],
            Wheelchair = _chair.Mode,
            Clock = clock,
        };
        ProfileFile.Save(profile, options.ProfilePath);
        Session = new LiveSession(Source, profile, options);
        Session.Start();
    }

    public SimulatedPerson Person { get; }

    public DirectedSource Source { get; }

    public Witness Witness { get; }

    public LiveSession Session { get; }

    public ControlView View => Session.Snapshot.View;

    public bool IsChairArmed => _chair.Mode.View.IsArmed;

    public double LookingAroundSeconds { get; private set; }

    public void Pass(double seconds)
    {
        LookingAroundSeconds += Person.Activity == Activity.LookingAround ? Math.Max(0, seconds) : 0;
        Play(seconds, () => false);
    }

    public void Reach(IGoal goal)
    {
        _goal = goal;
        Strive(goal.Description, goal.Next, () => goal.IsReached);
        _goal = null;
    }

    public void GoTo(ModeKind mode) => Strive($"reach {mode}", view => view.Toward(mode), () => View.Mode == mode);

    public void StartDragging() =>
        Strive(
            "drag",
            view =>
                view.Prompt.Contains("Drag", StringComparison.Ordinal)
                    ? view.Give(Command.Select)
                    : view.TowardMenuItem("Drag"),
            () => Witness.IsButtonDown
        );

    public void StartDriving()
    {
        GoTo(ModeKind.Wheelchair);
        Strive(
            "drive",
            view => IsChairArmed ? Gesture.Left : view.Continue(SequencePurpose.Confirm),
            () => Witness.AreWheelsTurning
        );
    }

    public void Perform(ControlAction action, double timeSeconds) => _goal?.Perform(action, timeSeconds);

    public void Dispose()
    {
        Source.Dispose();
        Session.Dispose();
        _chair.Dispose();
    }

    private void Strive(string what, Func<ControlView, Gesture?> next, Func<bool> isDone)
    {
        Person.Activity = Activity.Resting;
        Play(PatienceSeconds, () =>
        {
            if (!isDone() && Person.RestedSeconds >= RestSeconds && next(View) is { } gesture)
            {
                Person.PerformAt(gesture.ToName(), Person.TimeSeconds);
            }
            return isDone();
        });
        if (!isDone())
        {
            Witness.Complain($"the person could not {what}; they see \"{View.Title}\" \"{View.Notice}\"");
        }
    }

    private void Play(double seconds, Func<bool> isDone)
    {
        var endSeconds = Person.TimeSeconds + seconds;
        Source.PlayUntil(() =>
        {
            Witness.Judge(View);
            Person.Gain = Math.Pow(LargestGainFactor, -double.SinPi(2 * Person.TimeSeconds / GainPeriodSeconds));
            return Person.TimeSeconds >= endSeconds || isDone();
        });
    }
}
