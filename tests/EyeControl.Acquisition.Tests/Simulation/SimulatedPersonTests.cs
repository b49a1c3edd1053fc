using CsCheck;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using MathNet.Numerics.Statistics;

namespace EyeControl.Acquisition.Tests.Simulation;

public sealed class SimulatedPersonTests
{
    public static TheoryData<string?> FrontEnds =>
        [(string?)null, .. FrontEndPresets.ForControl.Select(preset => preset.Name)];

    [Fact]
    public void Signal_InAnyChunks_IsTheSame()
    {
        var whole = SimulatedRecordings.Record(Busy(), 8);

        foreach (var chunkFrames in Gen.Int[1, 300].Cases(10))
        {
            using var person = Busy();
            var frames = new double[whole.Length];
            for (var start = 0; start < frames.Length; start += 3 * chunkFrames)
            {
                person.Read(frames.AsSpan(start, Math.Min(3 * chunkFrames, frames.Length - start)));
            }
            Assert.Equal(whole, frames);
        }

        static SimulatedPerson Busy()
        {
            var person = new SimulatedPerson(4) { Activity = Activity.Reading };
            person.Perform("left", 1);
            person.Perform("frontalis");
            return person;
        }
    }

    [Fact]
    public void Seed_PicksThePerson_AndTheTakeOnlyTheSitting()
    {
        Assert.NotEqual(GlanceSize(seed: 1, take: 0), GlanceSize(seed: 1, take: 1));
        Assert.All(Enumerable.Range(1, 10), seed =>
        {
            var traits = new PersonTraits(seed);
            Assert.InRange(GlanceSize(seed, 0) / traits.HorizontalMicrovoltsPerDegree, 24, 44);
            Assert.InRange(GlanceSize(seed, 1) / GlanceSize(seed, 0), 0.75, 1.33);
        });
        Assert.True(Enumerable.Range(1, 10).Select(seed => GlanceSize(seed, 0)).StandardDeviation() > 40);
    }

    [Theory]
    [InlineData(5, 200, 320)]
    [InlineData(35, 480, 720)]
    public void Saccade_OfAnySize_HasAHumanPeakSpeed(double degrees, double slowest, double fastest)
    {
        var face = new Face();
        new Movements(face, new PersonTraits(1), new Dice(1)).Saccade(degrees, 0, 0);
        var peak = 0.0;
        for (var millisecond = 0; millisecond < 200; millisecond++)
        {
            var before = face[FacePart.GazeX];
            face.Advance(millisecond / 1000.0);
            peak = Math.Max(peak, 1000 * (face[FacePart.GazeX] - before));
        }

        Assert.InRange(peak, slowest, fastest);
        Assert.Equal(degrees, face[FacePart.GazeX], 1e-9);
    }

    [Fact]
    public void EyebrowRaise_ShowsOnTheMuscleChannel_AndLeaksIntoTheVertical()
    {
        var clip = SimulatedRecordings.Gestures(2, ["frontalis"]);
        var raised = (int)((clip.Events[0].OnsetSeconds + 0.45) * 250);

        double Roughness(int channel, int start) =>
            clip.Column(channel).AsSpan(start, 76).ToArray() is var part
                ? part.Zip(part[1..], (a, b) => b - a).RootMeanSquare()
                : 0;

        Assert.True(Roughness(2, raised) > 6 * Roughness(2, 100));
        Assert.InRange(Roughness(1, raised) / Roughness(2, raised), 0.2, 0.5);
    }

    [Theory]
    [MemberData(nameof(FrontEnds))]
    public void Calibration_OnAnyFrontEnd_IsShortAndHasSixOfEachGesture_EachStartingInItsWindow(string? frontEnd)
    {
        using var person = new SimulatedPerson(3, frontEnd is null ? null : FrontEndPresets.Named(frontEnd));
        var script = CalibrationScript.For(person.Layout, 3);
        person.Follow(script);

        SimulatedRecordings.Record(person, script.DurationSeconds);

        var performed = person.TakePerformed();
        Assert.InRange(script.DurationSeconds, 60, 179);
        Assert.All(script.Events.CountBy(cue => cue.Label), count => Assert.Equal(6, count.Value));
        Assert.Equal(script.Events.Select(cue => cue.Label), performed.Select(movement => movement.Label));
        Assert.All(script.Events.Zip(performed), pair =>
            Assert.InRange(pair.Second.OnsetSeconds - pair.First.OnsetSeconds, 0, pair.First.DurationSeconds)
        );
    }

    [Fact]
    public void Calibration_WithOneHorizontalChannel_AsksOnlyForLeftAndRight() =>
        Assert.Equal(
            ["left", "right"],
            SimulatedRecordings
                .Calibration(1, FrontEndPresets.Hyderabad)
                .Events.Select(cue => cue.Label)
                .Distinct()
                .Order()
        );

    [Fact]
    public void Faults_SpoilOnlyTheirChannel_AndADisconnectLosesAll()
    {
        using var person = new SimulatedPerson(1);
        person.SetFault(0, ElectrodeFault.Flat);
        person.SetFault(2, ElectrodeFault.Loose);
        var clip = new SignalClip(person.Layout, SimulatedRecordings.Record(person, 2), []);
        person.IsConnected = false;

        Assert.Single(clip.Column(0).Distinct());
        Assert.InRange(clip.Column(1).StandardDeviation(), 1, 100);
        Assert.True(clip.Column(2).StandardDeviation() > 400);
        Assert.All(SimulatedRecordings.Record(person, 0.1), sample => Assert.True(double.IsNaN(sample)));
    }

    private static double GlanceSize(int seed, int take)
    {
        using var person = new SimulatedPerson(seed, take: take);
        person.PerformAt("right", 0.2);
        var heog = SimulatedRecordings.Record(person, 0.7).Where((_, index) => index % 3 == 0).ToArray();
        return heog[^25..].Average() - heog[..50].Average();
    }
}
