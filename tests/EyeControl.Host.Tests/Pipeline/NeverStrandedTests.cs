using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Simulation;

namespace EyeControl.Host.Tests.Pipeline;

/// <summary>Where the gestures that a profile names and those that the person can give part ways.</summary>
public sealed class NeverStrandedTests
{
    private static readonly PixelPoint Target = new(300, 800);

    [Theory]
    [InlineData(null)]
    [InlineData("dhaka")]
    [InlineData("magdalena")]
    [InlineData("hyderabad")]
    [InlineData("sastra")]
    public void StarterProfile_OnAnyChannels_LetsThePersonWakeAndClick(string? frontEnd)
    {
        using var person = new SimulatedPerson(1, frontEnd is null ? null : FrontEndPresets.Named(frontEnd));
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
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void ElectrodeThatStaysOff_IsLeftOutByARecalibration_AndTheOthersGiveControlBack(int channel)
    {
        using var live = new SteppedSession(CalibratedPeople.Of(1));
        live.Person.SetFault(channel, ElectrodeFault.Railed);
        live.Play(10);
        live.Session.StartCalibration();
        live.Settle();
        live.Play(180);
        var outcome = live.WaitForOutcome();
        var goal = new ClickGoal(Target);

        live.Session.Pursue(goal);
        live.Settle();
        live.Play(180);

        Assert.True(goal.IsReached, $"{outcome.Message} {live.Session.Snapshot.View.Notice}");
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
        live.Do("rescue");

        Assert.Contains(new HelpAction(IsCalling: true), live.Log.All);
    }
}
