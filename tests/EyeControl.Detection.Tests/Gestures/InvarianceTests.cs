using CsCheck;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Tests.Gestures;

public sealed class InvarianceTests
{
    private static readonly string[] Labels =
    [
        "left",
        "up",
        "double_blink",
        "right",
        "frontalis",
        "down",
        "long_blink",
        "triple_blink",
        "left",
    ];
    private static readonly SignalClip Clip = SimulatedRecordings.Gestures(seed: 1, Labels);

    private static readonly Gen<(double Gain, double Offset)> Wiring = Gen.Select(
        Gen.Bool,
        Gen.Double[-6, 4],
        Gen.Double[-1e5, 1e5],
        (isReversed, decades, offset) => ((isReversed ? -1 : 1) * Math.Pow(10, decades), offset * Math.Pow(10, decades))
    );

    [Theory]
    [InlineData(ClassifierKind.Ml)]
    [InlineData(ClassifierKind.Threshold)]
    public void AnyChunking_GivesTheSameEvents(ClassifierKind classifier)
    {
        var profile = Sitting.Profile(classifier);
        var whole = Findings.In(Clip, profile, Clip.FrameCount);

        Assert.Equal(Labels, whole.Commands);
        Assert.All(Gen.Int[1, 900].Cases(12).Append(1), chunk =>
            Assert.Equal(whole.Events, Findings.In(Clip, profile, chunk).Events)
        );
    }

    [Theory]
    [InlineData(ClassifierKind.Ml, 2)]
    [InlineData(ClassifierKind.Threshold, 8)]
    public void AnySignGainAndOffsetOfEachChannel_OnceCalibrated_GiveTheSameEvents(ClassifierKind classifier, int count)
    {
        var calibration = SimulatedRecordings.Calibration(seed: 1);
        var expected = Findings.In(Clip, Sitting.Profile(classifier)).Events;

        Assert.All(Wiring.Array[3].Cases(count), wiring =>
        {
            double Rewire(int channel, int _, double value) => wiring[channel].Gain * value + wiring[channel].Offset;
            var options = new CalibrationOptions { Classifier = classifier };
            var profile = new ProfileLearner(
                Lesson.From([Sitting.Changed(calibration, Rewire)], saccades: false),
                options
            ).Learn();
            AssertSame(expected, Findings.In(Sitting.Changed(Clip, Rewire), profile).Events);
        });
    }

    [Fact]
    public void AnyOffset_WithNoNewCalibration_GivesTheSameEvents()
    {
        var expected = Findings.In(Clip, Sitting.Profile()).Events;

        Assert.All(Gen.Double[-1e7, 1e7].Array[3].Cases(8), offsets =>
            AssertSame(
                expected,
                Findings
                    .In(Sitting.Changed(Clip, (channel, _, value) => value + offsets[channel]), Sitting.Profile())
                    .Events
            )
        );
    }

    [Fact]
    public void RecordingCutAtADecision_GivesThatDecisionAndNoneAfter()
    {
        var whole = Findings.In(Clip, Sitting.Profile()).Events;

        Assert.All(whole, last =>
        {
            var frames = (int)Math.Round(last.DecidedSeconds * Clip.Layout.RateHz) + 1;
            var cut = Findings.In(Clip with { Frames = Clip.Frames[..(3 * frames)] }, Sitting.Profile());
            Assert.Equal(whole.Where(found => found.DecidedSeconds <= last.DecidedSeconds), cut.Events);
        });
    }

    [Fact]
    public void CorruptSamples_ScatteredThroughTheSignal_ChangeNoCommand()
    {
        double[] garbage = [double.NaN, double.PositiveInfinity, double.MinValue, 1e300, -3e4, 9e8];

        Assert.All(garbage.Zip(Gen.Int[40, 200].Cases(garbage.Length), (value, period) => (value, period)), damage =>
        {
            var damaged = Sitting.Changed(Clip, (channel, frame, value) =>
                (frame + 17 * channel + 1) % damage.period == 0 ? damage.value : value
            );
            Assert.Equal(Labels, Findings.In(damaged, Sitting.Profile()).Commands);
        });
    }

    private static void AssertSame(List<GestureEvent> expected, List<GestureEvent> actual) =>
        Assert.Equal(
            expected.Select(found => (found.Gesture, found.OnsetSeconds, found.DecidedSeconds)),
            actual.Select(found => (found.Gesture, found.OnsetSeconds, found.DecidedSeconds))
        );
}
