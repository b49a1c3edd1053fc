using System.Collections.Concurrent;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Tests.Pipeline;

/// <summary>A live session on its real thread, whose simulated person lives only as long as the test says.</summary>
internal sealed class SteppedSession : IDisposable
{
    private const double Speed = 10_000;

    private readonly SteppedClock _pace = new();
    private readonly ScratchFolder _files = new();
    private double _grantedSeconds;

    public SteppedSession(Profile profile, FrontEndPreset? frontEnd = null)
    {
        Person = new SimulatedPerson(1, frontEnd, take: 11);
        ProfileFile.Save(profile, ProfilePath);
        var options = new SessionOptions
        {
            StartMode = ModeKind.Cursor,
            ProfilePath = ProfilePath,
            Sinks = [Log],
            Clock = Clock,
        };
        Session = new LiveSession(new PacedSource(Person, Speed, _pace), profile, options);
        Session.Notice += Notices.Enqueue;
        Session.CalibrationEnded += Outcomes.Enqueue;
        Session.Start();
        Settle();
        Play(4);
    }

    public SimulatedPerson Person { get; }

    public LiveSession Session { get; }

    /// <summary>Times dropouts and training.</summary>
    public SteppedClock Clock { get; } = new();

    public ActionLog Log { get; } = new();

    public ConcurrentQueue<string> Notices { get; } = new();

    public ConcurrentQueue<CalibrationOutcome> Outcomes { get; } = new();

    public string ProfilePath => _files.PathOf("person.json");

    public void Play(double seconds)
    {
        _grantedSeconds += seconds;
        _pace.Advance(seconds / Speed);
        Wait.Until(() => Session.Snapshot.TimeSeconds > _grantedSeconds - 0.05, "the signal has been played");
    }

    public void Do(string label)
    {
        Person.Perform(label, delaySeconds: 1);
        Play(label == MovementLabels.Rescue ? 10 : 3.5);
    }

    /// <summary>Waits until the commands given so far have been run, and the snapshot shows it.</summary>
    public void Settle()
    {
        var reads = 0;
        using var tap = Session.Tap(_ => reads++);
        Wait.Until(() => reads > 2, "the session has caught up");
    }

    /// <summary>Sends a notice whose listener does not return until the result is completed.</summary>
    public TaskCompletionSource HoldUpEvents()
    {
        var listener = new TaskCompletionSource();
        Session.Notice += _ => listener.Task.Wait();
        Session.Notify("Hold on.");
        Settle();
        return listener;
    }

    public CalibrationOutcome WaitForOutcome()
    {
        Wait.Until(() => !Outcomes.IsEmpty, "the calibration has ended");
        Settle();
        return Assert.Single(Outcomes);
    }

    public void Dispose()
    {
        Session.Dispose();
        _files.Dispose();
    }
}
