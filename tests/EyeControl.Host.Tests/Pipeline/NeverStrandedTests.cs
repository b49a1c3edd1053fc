using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Simulation;

namespace EyeControl.Host.Tests.Pipeline;

/// <summary>Ways in which a person could be left with no gesture that works.</summary>
public sealed class NeverStrandedTests
{
    private static readonly PixelPoint Target = new(300, 800);

    [Theory]
    [InlineData(null)]
    [InlineData("dhaka")]
    [InlineData("hyderabad")]
    [InlineData("sastra")]
    public void StarterProfile_OnFewerChannels_LetsThePersonWakeAndClick(string? frontEnd) =>
        Assert.All(Enumerable.Range(1, 10), seed =>
        {
            using var person = new SimulatedPerson(seed, frontEnd is null ? null : FrontEndPresets.Named(frontEnd));
            var user = new SimulatedUser(person, new ClickGoal(Target));
            var pipeline = new SignalPipeline(Profile.Starter, person.Layout, user.Goal, new ControllerOptions());

            while (!user.Goal.IsReached && person.TimeSeconds < 300)
            {
                pipeline.Push(SimulatedRecordings.Record(person, 0.05));
                user.Step(pipeline);
            }

            Assert.True(
                user.Goal.IsReached,
                $"Stuck at: {pipeline.Controller.View.Title}. {pipeline.Controller.View.Prompt}"
            );
        });

    /// <summary>This board's whole range is less than the glance that the starter model expects.</summary>
    [Fact]
    public void StarterProfile_OnASignalTooSmallForIt_LeadsByTheRescueToACalibrationAndAClick()
    {
        using var live = new SteppedSession(Profile.Starter, FrontEndPresets.Magdalena);
        live.Session.Pause();

        live.Do("rescue");
        live.Do("rescue");
        live.Play(180);

        AssertClicksAfter(live.WaitForOutcome(), live);
    }

    [Theory]
    [InlineData(0, "Railed")]
    [InlineData(1, "Flat")]
    [InlineData(2, "Flat")]
    public void ElectrodeThatStaysOff_IsLeftOutByARecalibration_AndTheOthersGiveControlBack(int channel, string fault)
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        live.Person.SetFault(channel, Enum.Parse<ElectrodeFault>(fault));
        live.Play(10);
        live.Session.StartCalibration();
        live.Settle();
        live.Play(180);
        var outcome = live.WaitForOutcome();

        AssertClicksAfter(outcome, live);
        Assert.EndsWith(
            "left out until the next calibration.",
            outcome.Result?.Report.Sentences[^1],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Desktop_ThatThrows_IsReportedOnce_AndTheUserCanStillCallForHelp()
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        using var desktop = new BrokenDesktop();
        live.Session.UseDesktop(desktop);
        live.Session.Inject(Gesture.Left);

        live.Session.Post(controller => controller.CallForHelp());

        Wait.Until(() => !live.Notices.IsEmpty || live.Session.Completion.IsCompleted, "the failure has been met");
        Assert.False(live.Session.Completion.IsCompleted);
        live.Settle();
        Assert.Contains(new HelpAction(IsCalling: true), live.Log.All);
        Assert.Contains("broken", Assert.Single(live.Notices), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, "Railed")]
    [InlineData(1, "Loose")]
    [InlineData(2, "Flat")]
    [InlineData(2, "Loose")]
    public void ElectrodeThatStaysOff_LeavesTheCallForHelpToTheOthers(int channel, string fault)
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        live.Person.SetFault(channel, Enum.Parse<ElectrodeFault>(fault));
        live.Play(10);

        live.Do("rescue");
        live.Do("rescue");
        // They do not follow the cues that have begun.
        live.Person.Relax();
        live.Do("rescue");

        Assert.Contains(new HelpAction(IsCalling: true), live.Log.All);
        Assert.Null(live.WaitForOutcome().Result);
        Assert.True(
            live.Session.Snapshot is { Calibration: null, View: { IsCallingForHelp: true, IsCalibrating: false } }
        );
    }

    private static void AssertClicksAfter(CalibrationOutcome outcome, SteppedSession live)
    {
        var goal = new ClickGoal(Target);
        live.Session.Pursue(goal);
        live.Settle();
        live.Play(180);
        Assert.True(goal.IsReached, $"{outcome.Message} {live.Session.Snapshot.View.Notice}");
    }

    private sealed class BrokenDesktop : IDesktop
    {
        public event Action? PauseKeyPressed
        {
            add { }
            remove { }
        }

        public event Action<ScreenLayout>? ScreensChanged
        {
            add { }
            remove { }
        }

        public event Action<PixelPoint>? PointerMoved
        {
            add { }
            remove { }
        }

        public ScreenLayout Screens => ScreenLayout.FullHd;

        public PixelPoint Pointer => default;

        public void Perform(ControlAction action, double timeSeconds) => throw new InvalidOperationException("broken");

        public void Dispose() { }
    }
}
