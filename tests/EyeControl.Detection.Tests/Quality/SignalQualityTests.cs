using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Quality;
using EyeControl.Detection.Tests.Gestures;

namespace EyeControl.Detection.Tests.Quality;

public sealed class SignalQualityTests
{
    private static readonly string[] Electrodes =
    [
        "left or right electrode",
        "upper or lower electrode",
        "eyebrow electrode",
    ];

    public static TheoryData<string, int> Faults =>
        new MatrixTheoryData<string, int>(["Loose", "Popping", "Flat", "Railed"], [0, 1, 2]);

    [Theory]
    [MemberData(nameof(Faults))]
    public void BadElectrode_IsNamed_YieldsNoCommand_AndIsForgivenOnceMended(string fault, int channel)
    {
        foreach (var classifier in Enum.GetValues<ClassifierKind>())
        {
            using var sitting = new Sitting(Sitting.Profile(classifier));
            for (var spell = 0; spell < 12; spell++)
            {
                sitting.Person.SetFault(channel, Enum.Parse<ElectrodeFault>(fault));
                sitting.Play(0.3 + 0.9 * spell);
                sitting.Person.SetFault(channel, ElectrodeFault.None);
                sitting.Play(12);
            }

            sitting.Do("left", "frontalis", "down");

            Assert.Equal(["left", "frontalis", "down"], sitting.Found.Commands);
            Assert.Contains(sitting.Found.Statuses, status =>
                status.Channels[channel].Fault.ToString() == fault
                && status.Reason.Contains(Electrodes[channel], StringComparison.Ordinal)
            );
            Assert.Equal("", sitting.Detector.Status.Reason);
        }
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Monitor_WithNoCalibration_FindsTheBadChannelAndOnlyThat(string fault, int channel)
    {
        using var person = new SimulatedPerson(seed: 3);
        var monitor = new SignalQualityMonitor(person.Layout);
        monitor.Push(SimulatedRecordings.Record(person, 3));

        person.SetFault(channel, Enum.Parse<ElectrodeFault>(fault));
        monitor.Push(SimulatedRecordings.Record(person, 8));

        Assert.Equal(channel, Assert.Single(monitor.Status.Channels, each => !each.IsUsable).ChannelIndex);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("mask")]
    [InlineData("dhaka")]
    [InlineData("sastra")]
    public void Monitor_ThroughEveryGestureOfAGoodSignal_FindsNoFault(string? frontEnd)
    {
        var clip = SimulatedRecordings.Calibration(seed: 4, Sitting.Preset(frontEnd));
        var monitor = new SignalQualityMonitor(clip.Layout);

        Assert.All(clip.Frames.ToArray().Chunk(50 * clip.Layout.Channels.Count), frames =>
        {
            monitor.Push(frames);
            Assert.Equal("", monitor.Status.Reason);
        });
    }

    [Fact]
    public void GesturesMadeWhileAChannelIsLoose_AreNotReported()
    {
        using var sitting = new Sitting(Sitting.Profile());
        sitting.Person.SetFault(1, ElectrodeFault.Loose);

        sitting.Do("left", "right", "frontalis");

        Assert.Empty(sitting.Found.Events);
    }

    [Fact]
    public void Hum_IsAWarning_AndGesturesGoOn()
    {
        using var sitting = new Sitting(Sitting.Profile());
        sitting.Person.SetFault(0, ElectrodeFault.Hum);
        sitting.Play(3);

        sitting.Do("left", "up", "right");

        Assert.Equal(["left", "up", "right"], sitting.Found.Commands);
        Assert.Equal(SignalFault.Hum, sitting.Detector.Status.Channels[0].Fault);
    }

    [Fact]
    public void LostSamples_InTheMiddleOfAGlance_AreReportedAndTheGlanceIsDropped()
    {
        using var sitting = new Sitting(Sitting.Profile());
        sitting.Person.PerformAt("left", 5);
        sitting.Play(5.2 - sitting.Person.TimeSeconds);
        sitting.Person.IsConnected = false;
        sitting.Play(0.2);
        sitting.Person.IsConnected = true;
        sitting.Play(2);

        sitting.Do("right");

        Assert.Equal(["right"], sitting.Found.Commands);
        Assert.Contains("Samples are being lost", sitting.Found.Statuses[0].Reason, StringComparison.Ordinal);
    }
}
