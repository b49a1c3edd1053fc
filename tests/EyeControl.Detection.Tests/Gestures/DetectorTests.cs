using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Tests.Gestures;

public sealed class DetectorTests
{
    private static readonly string[] EveryCommand =
    [
        "left",
        "left",
        "right",
        "up",
        "down",
        "down",
        "long_blink",
        "double_blink",
        "frontalis",
        "triple_blink",
        "right",
        "left",
    ];

    [Theory]
    [InlineData(ClassifierKind.Ml, null)]
    [InlineData(ClassifierKind.Threshold, null)]
    [InlineData(ClassifierKind.Ml, "mask")]
    [InlineData(ClassifierKind.Threshold, "mask")]
    public void EachCommand_AsAStepOrASpike_IsOneEventAndItsReturnIsNone(ClassifierKind classifier, string? frontEnd)
    {
        using var sitting = new Sitting(Sitting.Profile(classifier, frontEnd: frontEnd), frontEnd: frontEnd);

        sitting.Do(EveryCommand);

        Assert.Equal(EveryCommand, sitting.Found.Commands);
        Assert.All(sitting.Found.Events, found => Assert.InRange(found.Confidence, 0.5, 1));
        Assert.All(sitting.Found.Events, found =>
            Assert.InRange(found.DecidedSeconds - found.OnsetSeconds - found.DurationSeconds, 0, 1.2)
        );
    }

    [Theory]
    [InlineData(60)]
    [InlineData(83.33)]
    [InlineData(2000)]
    [InlineData(5000)]
    public void Glances_CalibratedAtAnyRate_AreFoundAtTheirTrueTime(double rateHz)
    {
        using var person = new SimulatedPerson(seed: 2, take: 1, rateHz: rateHz);
        var script = CalibrationScript.For(person.Layout);
        person.Follow(script);
        var clip = new SignalClip(
            person.Layout,
            SimulatedRecordings.Record(person, script.DurationSeconds),
            script.Events
        );
        var profile = Calibrator
            .Calibrate([clip], new CalibrationOptions { Classifier = ClassifierKind.Threshold })
            .Profile;
        using var sitting = new Sitting(profile, seed: 2, rateHz: rateHz);
        string[] labels = ["up", "left", "long_blink", "right", "down"];

        sitting.Do(labels);

        Assert.Equal(labels, sitting.Found.Commands);
        var found = sitting.Found.Events.Where(gesture => gesture.Gesture != Gesture.Blink);
        Assert.All(found.Zip(sitting.Person.TakePerformed()), pair =>
            Assert.Equal(pair.Second.OnsetSeconds, pair.First.OnsetSeconds, 0.08)
        );
    }

    [Fact]
    public void ReadingAndLookingAround_GiveBlinksAndNoCommand()
    {
        var found = Findings.In(SimulatedRecordings.Everyday(seed: 1, seconds: 1200), Sitting.Profile());

        Assert.Empty(found.Commands);
        Assert.InRange(found.Events.Count, 100, 500);
    }

    [Fact]
    public void GestureLeftOutOfTheProfile_IsNotTakenForAnother()
    {
        using var sitting = new Sitting(
            Sitting.Profile() with
            {
                Gestures = [Gesture.Right, Gesture.Up, Gesture.DoubleBlink],
            }
        );

        sitting.Do("left", "left", "left", "long_blink", "down", "down", "triple_blink", "frontalis", "right");

        Assert.Equal(["right"], sitting.Found.Commands);
    }

    [Fact]
    public void GlancesThatWereNeverCalibrated_OneAfterAnother_AreNotTakenForTheirOpposite()
    {
        var clip = SimulatedRecordings.Calibration(seed: 1);
        var cues = clip.Events.Select(cue => cue.Label is "right" or "up" ? cue : cue with { Label = "unscored" });
        using var sitting = new Sitting(Calibrator.Calibrate([clip with { Events = [.. cues] }]).Profile);

        sitting.Do("left", "left", "left", "down", "down", "down", "right");

        Assert.Equal(["right"], sitting.Found.Commands);
    }

    [Theory]
    [InlineData(ClassifierKind.Ml)]
    [InlineData(ClassifierKind.Threshold)]
    public void Sensitivity_RetunedWhileRunning_DecidesOverAFeebleGlance(ClassifierKind classifier)
    {
        int Caught(double sensitivity) =>
            Enumerable
                .Range(0, 10)
                .Sum(step =>
                {
                    var profile = Sitting.Profile(classifier);
                    using var sitting = new Sitting(profile);
                    sitting.Detector.Retune(
                        profile with
                        {
                            Sensitivity = new Dictionary<Gesture, double> { [Gesture.Left] = sensitivity },
                        }
                    );
                    sitting.Person.Gain = 0.35 + 0.06 * step;
                    sitting.Play(2);
                    sitting.Do("left");
                    return sitting.Found.Commands.Length;
                });

        var (strict, usual, eager) = (Caught(0), Caught(0.5), Caught(1));

        Assert.True(strict < usual && usual < eager, $"{strict}, {usual}, {eager}");
    }

    [Fact]
    public void Trace_DuringAGlance_CrossesItsOwnThresholdOnly()
    {
        using var sitting = new Sitting(Sitting.Profile());
        var trace = new List<(double Horizontal, double Vertical, double Muscle)>();

        sitting.Person.Perform("left");
        while (!sitting.Person.IsIdle)
        {
            sitting.Play(0.04);
            trace.Add(sitting.Detector.Trace);
        }

        Assert.InRange(trace.Min(point => point.Horizontal), -3, -1);
        Assert.InRange(trace.Max(point => point.Horizontal), -0.5, 0.5);
        Assert.InRange(trace.Max(point => point.Muscle), 0, 0.9);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(2, true)]
    [InlineData(0.5, false)]
    [InlineData(2, false)]
    public void SlowChangeOfGain_WithOrWithoutCommands_IsFollowed(double finalGain, bool makesCommands)
    {
        const int Steps = 60;
        string[] glances = ["left", "up", "right", "down"];
        using var sitting = new Sitting(Sitting.Profile());
        for (var step = 1; step <= Steps; step++)
        {
            sitting.Person.Gain = Math.Pow(finalGain, (double)step / Steps);
            sitting.Play(makesCommands ? 8 : 30);
            sitting.Do(makesCommands ? [glances[step % 4]] : []);
        }

        sitting.Do([.. glances, .. glances, .. glances]);

        // The noise does not shrink with the signal, so one glance may be lost in it.
        var made = (makesCommands ? Steps : 0) + 3 * glances.Length;
        Assert.Equal([.. glances, .. glances], sitting.Found.Commands.TakeLast(8));
        Assert.InRange(sitting.Found.Commands.Length, made - 1, made);
    }

    [Fact]
    public void FadingSignal_FirstWarnsOfTheGel_ThenAsksForACalibration()
    {
        using var sitting = new Sitting(Sitting.Profile());
        for (var step = 1; step <= 80; step++)
        {
            sitting.Person.Gain = Math.Pow(0.98, step);
            sitting.Do(step % 2 == 0 ? "left" : "up");
        }

        Assert.Contains("gel may be drying", sitting.Found.Statuses[0].Reason, StringComparison.Ordinal);
        Assert.False(sitting.Found.Statuses[0].NeedsRecalibration);
        Assert.Contains("calibrate again", sitting.Detector.Status.Reason, StringComparison.Ordinal);
        Assert.True(sitting.Detector.Status.IsUsable);
    }

    [Fact]
    public void SteadyRunning_AllocatesNothing()
    {
        var clip = SimulatedRecordings.Gestures(seed: 1, EveryCommand);
        var found = new Findings();
        found.Events.Capacity = 1000;
        var detector = new Detector(Sitting.Profile(), clip.Layout, found);
        detector.Push(clip.Frames.Span);

        var before = GC.GetAllocatedBytesForCurrentThread();
        detector.Push(clip.Frames.Span);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(2 * EveryCommand.Length, found.Commands.Length);
    }

    [Fact]
    public void Channels_InAnotherOrderAmongOthers_AreFoundByRole()
    {
        var clip = SimulatedRecordings.Gestures(seed: 1, ["left", "up", "frontalis"]);
        var layout = new SignalLayout(
            [new("brow", ChannelRole.Emg), new("spare"), new("v", ChannelRole.Veog), new("h", ChannelRole.Heog)],
            250
        );
        double[] frames =
        [
            .. clip.Frames.ToArray().Chunk(3).SelectMany(frame => new[] { frame[2], double.NaN, frame[1], frame[0] }),
        ];

        Assert.Equal(
            ["left", "up", "frontalis"],
            Findings.In(new SignalClip(layout, frames, []), Sitting.Profile()).Commands
        );
    }

    [Theory]
    [InlineData(1, 250, "needs a channel 'veog'")]
    [InlineData(3, 20, "too few to see eye movements")]
    public void Signal_ThatCannotServe_IsRefusedWithTheCause(int channels, double rateHz, string expected)
    {
        using var person = new SimulatedPerson(seed: 1);
        var layout = new SignalLayout([.. person.Layout.Channels.Take(channels)], rateHz);

        var error = Assert.Throws<InputException>(() => new Detector(Sitting.Profile(), layout, new Findings()));

        Assert.Contains(expected, error.Message, StringComparison.Ordinal);
    }
}
