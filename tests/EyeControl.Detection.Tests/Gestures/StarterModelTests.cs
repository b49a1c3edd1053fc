using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;

namespace EyeControl.Detection.Tests.Gestures;

public sealed class StarterModelTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    public void StarterModel_WithNoCalibration_FindsASimulatedPersonsCommands(int seed)
    {
        string[] labels = ["left", "right", "up", "down", "long_blink", "frontalis"];
        using var sitting = new Sitting(StarterModel.Profile, seed);
        sitting.Person.Activity = Activity.Reading;
        sitting.Play(30);
        sitting.Person.Activity = Activity.Resting;

        sitting.Do(labels);

        Assert.Equal(labels, sitting.Found.Commands);
    }

    [Fact]
    public void UnknownAmplifier_WiredUpsideDown_GivesNoVerticalCommandUntilABlinkHasShownWhichWayIsUp()
    {
        using var person = new SimulatedPerson(1);
        // A person who is kept this busy does not blink unasked.
        foreach (var (index, label) in "down down up down blink blink up down".Split(' ').Index())
        {
            person.PerformAt(label, 1.5 + 1.3 * index);
        }
        var layout = new SignalLayout([.. person.Layout.Channels.Select(channel => channel with { Unit = "" })], 250);
        var clip = new SignalClip(layout, SimulatedRecordings.Record(person, 14), []);

        var found = Findings.In(
            Sitting.Changed(clip, (channel, _, value) => channel == 1 ? -value : value),
            StarterModel.Profile
        );

        Assert.Equal(["up", "down"], found.Commands);
    }
}
