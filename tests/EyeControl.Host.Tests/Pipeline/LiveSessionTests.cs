using EyeControl.Acquisition;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Tests.Pipeline;

public sealed class LiveSessionTests
{
    private static Profile Dragging =>
        CalibratedPeople.Of(1) with
        {
            Control = new() { Bindings = new Dictionary<Gesture, Command> { [Gesture.TripleBlink] = Command.Drag } },
        };

    [Fact]
    public void LearnedWords_AreSaved_WithoutUndoingAnEditMadeMeanwhile()
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        var edited = live.Session.Profile with { Source = new() { Port = "COM7" } };
        ProfileFile.Save(edited, live.ProfilePath);
        var goal = new TypingGoal("zork ");

        live.Session.Pursue(goal);
        live.Settle();
        live.Play(90);
        live.Session.Dispose();

        var saved = ProfileFile.Load(live.ProfilePath, Assert.Fail);
        Assert.True(goal.IsReached);
        Assert.Contains("zork", saved.Control.LearnedWords.Keys);
        Assert.Equal("COM7", saved.Source.Port);
    }

    [Fact]
    public void Dropout_IsQuietWhileShort_AndSoundsWhenItLasts()
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        live.Person.IsConnected = false;
        live.Play(1);
        live.Clock.Advance(seconds: 1);
        live.Settle();
        Assert.True(live.Session.Snapshot is { Source: SourceState.Disconnected, View.IsSignalUsable: false });
        Assert.Empty(live.Log.All);
        Assert.Empty(live.Notices);

        live.Clock.Advance(seconds: 3);
        live.Settle();

        Assert.Equal([new SoundAction(SoundCue.Fault)], live.Log.All);
    }

    [Fact]
    public void StuckListenersAndAFailingTap_NeverHoldUpTheSignal()
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        var listener = live.HoldUpEvents();
        live.Do("left");
        using var tap = live.Session.Tap(_ => throw new InvalidOperationException("broken"));

        live.Do("frontalis");

        Assert.Single(live.Log.All.OfType<ClickAction>());
        listener.SetResult();
        Wait.Until(() => live.Notices.Count == 2, "the failure is reported");
        Assert.Contains("broken", live.Notices.Last(), StringComparison.Ordinal);
    }

    [Fact]
    public void Plot_HoldsTheNewestSamplesAndGestures()
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        var tapped = new List<double>();
        using var tap = live.Session.Tap(frames => tapped.AddRange(frames));
        live.Play(20);
        live.Do("right");
        live.Session.Dispose();
        var plot = live.Session.Plot;
        var (vertical, trace) = (new double[plot.Length], new double[plot.Length]);

        plot.CopyChannel(1, vertical);
        plot.CopyTrace(0, trace);

        Assert.Equal(tapped.Where((_, index) => index % 3 == 1).TakeLast(2500), vertical);
        Assert.True(trace.Max() > 1);
        Assert.Contains(plot.Gestures, seen => seen.Gesture == Gesture.Right);
    }

    [Fact]
    public void Profile_ForOtherChannels_IsRefusedWithANotice_AndTheOldOneGoesOn()
    {
        var profile = CalibratedPeople.Of(2, "hyderabad");
        using var session = new LiveSession(
            new PacedSource(new SimulatedPerson(2, FrontEndPresets.Hyderabad), 1, new SteppedClock()),
            profile,
            new()
        );
        string? notice = null;
        session.Notice += sentence => notice = sentence;
        session.Start();

        session.Apply(CalibratedPeople.Of(1));

        Wait.Until(() => notice is not null, "the refusal is reported");
        Assert.Same(profile, session.Profile);
        Assert.False(session.Completion.IsCompleted);
    }

    [Fact]
    public async Task BoardWiredForTheHeartAlone_RunsWithItsAlarms()
    {
        using var person = new SimulatedPerson(1, FrontEndPresets.Named("dhaka-ecg"));
        var beating = SimulatedRecordings.Record(person, 20);
        person.SetFault(0, ElectrodeFault.Railed);
        var clip = new SignalClip(person.Layout, beating.Concat(SimulatedRecordings.Record(person, 30)).ToArray(), []);
        var log = new ActionLog();
        using var session = new LiveSession(clip.OpenSource(), CalibratedPeople.Of(1), new() { Sinks = [log] });

        session.Start();
        await session.Completion;

        var sound = log.Timed.First(entry => entry.Action is SoundAction);
        Assert.Equal(new SoundAction(SoundCue.EquipmentAlarm), sound.Action);
        Assert.InRange(sound.Seconds, 20, 40);
    }

    [Fact]
    public async Task Source_ThatFailsInMidDrag_ReleasesTheButtonAndFailsTheSession()
    {
        var log = new ActionLog();
        using var session = new LiveSession(
            new FailingSource(),
            Dragging,
            new() { StartMode = ModeKind.Cursor, Sinks = [log] }
        );
        session.Inject(Gesture.TripleBlink);

        session.Start();

        await Assert.ThrowsAsync<InputException>(() => session.Completion);
        Assert.Equal([true, false], log.All.OfType<ButtonAction>().Select(button => button.IsDown));
    }

    [Fact]
    public void PacedSource_AfterAStall_SaysLateOnce_AndGoesOnWithNoBacklog()
    {
        var clock = new SteppedClock();
        using var source = new PacedSource(new SimulatedPerson(1), 1, clock);
        var block = new double[3 * 1000];
        source.Read(block);

        Assert.Equal(
            [new(25, SourceState.Flowing), new(0, SourceState.Late), new(25, SourceState.Flowing)],
            new[] { 0.1, 2, 0.1 }.Select(ReadAfter).ToArray()
        );

        SourceRead ReadAfter(double seconds)
        {
            clock.Advance(seconds);
            return source.Read(block);
        }
    }

    private sealed class FailingSource : ISampleSource
    {
        public SignalLayout Layout { get; } = new SimulatedPerson(1).Layout;

        public SourceRead Read(Span<double> frames) => throw new InputException("The disk has gone.");

        public void Dispose() { }
    }
}
