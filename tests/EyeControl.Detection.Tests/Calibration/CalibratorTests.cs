using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Tests.Gestures;

namespace EyeControl.Detection.Tests.Calibration;

public sealed class CalibratorTests
{
    private static readonly CalibrationOptions Quick = new() { Classifier = ClassifierKind.Threshold };
    private static readonly SignalClip Clip = SimulatedRecordings.Calibration(seed: 1);

    [Fact]
    public void GoodCalibration_ReportsEveryGestureReliable()
    {
        var (profile, report) = Sitting.Calibration();

        Assert.Equal(Enum.GetValues<Gesture>(), report.Gestures.Select(gesture => gesture.Gesture));
        Assert.All(report.Gestures, gesture => Assert.InRange(gesture.Reliability, 0.85, 1));
        Assert.Equal(Enum.GetValues<Gesture>().Except([Gesture.Blink]), profile.Gestures);
        Assert.Equal(ClassifierKind.Ml, profile.Classifier);
    }

    [Fact]
    public void Coupling_IsMeasured() =>
        Assert.Equal(
            [false, true],
            new[] { null, "mask" }.Select(frontEnd =>
                Sitting.Profile(frontEnd: frontEnd).Signal?.Coupling.FadePerSecond > 10
            )
        );

    [Fact]
    public void HumAtAnOddFrequency_IsMeasuredAndRemoved()
    {
        static double Humming(int _, int frame, double value) => value + 400 * Math.Sin(Math.Tau * 17.3 * frame / 250);

        var profile = Calibrator.Calibrate([Sitting.Changed(Clip, Humming)], Quick).Profile;

        Assert.Contains(profile.Signal?.HumHz ?? [], hz => Math.Abs(hz - 17.3) < 0.2);
        string[] labels = ["left", "up", "down", "right"];
        Assert.Equal(
            labels,
            Findings.In(Sitting.Changed(SimulatedRecordings.Gestures(seed: 1, labels), Humming), profile).Commands
        );
    }

    [Theory]
    [InlineData(ClassifierKind.Ml)]
    [InlineData(ClassifierKind.Threshold)]
    public void GestureThatThePersonCannotMake_IsLeftOut(ClassifierKind classifier)
    {
        var result = Calibrator.Calibrate(
            [Cued(asked => asked == "down" ? null : asked)],
            new CalibrationOptions { Classifier = classifier }
        );

        Assert.Equal([Gesture.Left, Gesture.Right, Gesture.Up], result.Profile.Gestures);
        Assert.Contains(result.Report.Sentences, sentence =>
            sentence.StartsWith("down: left out", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void TwoGesturesMadeAlike_AreSaidToBeConfused_AndNotBothKept()
    {
        var result = Calibrator.Calibrate([Cued(asked => asked == "down" ? "up" : asked)], Quick);

        Assert.Contains(result.Report.Gestures, gesture =>
            gesture
                is { Gesture: Gesture.Up, ConfusedWith: Gesture.Down }
                    or { Gesture: Gesture.Down, ConfusedWith: Gesture.Up }
        );
        Assert.False(result.Profile.Gestures.Contains(Gesture.Up) && result.Profile.Gestures.Contains(Gesture.Down));
        Assert.Contains(Gesture.Left, result.Profile.Gestures);
    }

    [Fact]
    public void ChannelsWithNoNames_AreSortedOutByTheCues()
    {
        var unnamed = new SignalLayout([new("A0"), new("A1"), new("A2")], 250);
        string[] labels = ["down", "left", "frontalis", "long_blink", "right"];

        var profile = Calibrator.Calibrate([Clip with { Layout = unnamed }], Quick).Profile;

        Assert.Equal(
            labels,
            Findings.In(SimulatedRecordings.Gestures(seed: 1, labels) with { Layout = unnamed }, profile).Commands
        );
    }

    [Fact]
    public void EyebrowChannelAlone_GivesTheRaise()
    {
        static SignalClip Brow(SignalClip clip) =>
            new(
                new SignalLayout([clip.Layout.Channels[2]], 250),
                clip.Column(2),
                [.. clip.Events.Where(cue => cue.Label == "frontalis")]
            );

        var profile = Calibrator.Calibrate([Brow(Clip)]).Profile;

        Assert.Equal(
            ["frontalis", "frontalis"],
            Findings
                .In(Brow(SimulatedRecordings.Gestures(seed: 1, ["frontalis", "left", "frontalis"])), profile)
                .Commands
        );
    }

    [Theory]
    [InlineData("no cues", "No event within the recording names a command")]
    [InlineData("two cues", "record about six examples")]
    [InlineData("flat", "no signal from the left or right electrode")]
    [InlineData("lost", "amples are being lost")]
    [InlineData("noise", "No gesture could be told from rest")]
    [InlineData("ignored cues", "No gesture could be told from rest")]
    public void CalibrationTooPoorToUse_IsRefusedWithTheCause(string flaw, string expected)
    {
        var random = new Random(1);
        var clip = flaw switch
        {
            "no cues" => Clip with
            {
                Events = [new(5, 1, "sideways"), new(9000, 1, "left"), new(8, 1, "detected left")],
            },
            "two cues" => Clip with { Events = [.. Clip.Events.Where(cue => cue.Label == "left").Take(2)] },
            "flat" => Sitting.Changed(Clip, (_, _, _) => 512),
            "lost" => Sitting.Changed(Clip, (_, _, _) => double.NaN),
            "noise" => Sitting.Changed(Clip, (_, _, _) => random.NextDouble()),
            _ => Cued(_ => null),
        };

        Assert.All(Enum.GetValues<ClassifierKind>(), classifier =>
            Assert.Contains(
                expected,
                Assert
                    .Throws<InputException>(() =>
                        Calibrator.Calibrate([clip], new CalibrationOptions { Classifier = classifier })
                    )
                    .Message,
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public void Profile_WithImpossibleValues_IsRefusedByKey()
    {
        var good = Sitting.Profile();
        string Refusal(DetectionProfile profile) => Assert.Throws<InputException>(profile.Validate).Message;

        var looping = good.Models.ToDictionary(entry => entry.Key, entry => entry.Value with { Trees = new byte[24] });
        var upsideDown = good.Thresholds.ToDictionary(
            entry => entry.Key,
            entry => entry.Value with { SmallestSize = 9, LargestSize = 1 }
        );
        Assert.Contains("detection.models", Refusal(good with { Models = looping }), StringComparison.Ordinal);
        Assert.Contains(
            "detection.thresholds.left",
            Refusal(good with { Thresholds = upsideDown }),
            StringComparison.Ordinal
        );
        Assert.Contains("detection.gestures", Refusal(good with { Gestures = [] }), StringComparison.Ordinal);
        Assert.Contains(
            "detection.sensitivity",
            Refusal(good with { Sensitivity = new Dictionary<Gesture, double> { [Gesture.Up] = 2 } }),
            StringComparison.Ordinal
        );
    }

    /// <summary>Six rounds of the four glances, each answered with the movement given, or with none.</summary>
    private static SignalClip Cued(Func<string, string?> answer)
    {
        using var person = new SimulatedPerson(seed: 1);
        string[] glances = ["left", "up", "right", "down"];
        var cues = Enumerable
            .Range(0, 24)
            .Select(index => new Annotation(3 + 3 * index, 1.5, glances[index % 4]))
            .ToList();
        foreach (var cue in cues)
        {
            if (answer(cue.Label) is { } movement)
            {
                person.PerformAt(movement, cue.OnsetSeconds + 0.4);
            }
        }
        return new SignalClip(person.Layout, SimulatedRecordings.Record(person, 78), cues);
    }
}
