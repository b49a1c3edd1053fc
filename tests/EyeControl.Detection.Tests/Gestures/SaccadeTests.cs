using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Tests.Gestures;

public sealed class SaccadeTests
{
    private static readonly (string Label, double Right, double Up)[] Directions =
    [
        ("right", 1, 0),
        ("up", 0, 1),
        ("left", -1, 0),
        ("down", 0, -1),
    ];

    [Theory]
    [InlineData(ClassifierKind.Ml)]
    [InlineData(ClassifierKind.Threshold)]
    public void Saccades_ThroughStrongCrossTalk_HaveTheirTrueDirectionAndSize(ClassifierKind classifier)
    {
        double[] sizes = [0.5, 1, 1.5, 1, 0.75, 1.25];
        var calibration = Jumps([
            .. sizes.SelectMany(size => Directions.Select(way => (way.Label, size * way.Right, size * way.Up))),
        ]);
        var profile = Calibrator
            .Calibrate([calibration], new CalibrationOptions { Classifier = classifier, Saccades = true })
            .Profile;
        (string Label, double Right, double Up)[] jumps =
        [
            ("left", -1.4, 0),
            ("up", 0, 0.6),
            ("right", 1, 0.4),
            ("down", -0.3, -1.2),
        ];

        var found = GestureDetection.FindSaccades(Jumps(jumps).OpenSource(), profile).ToList();

        Assert.Equal(jumps.Select(jump => jump.Label), found.Select(saccade => saccade.Event.Gesture.ToName()));
        Assert.All(jumps.Zip(found), pair =>
        {
            Assert.Equal(double.Hypot(pair.First.Right, pair.First.Up), pair.Second.Size, 0.1);
            Assert.Equal(
                double.RadiansToDegrees(Math.Atan2(Math.Abs(pair.First.Up), pair.First.Right)),
                Math.Abs(pair.Second.AngleDegrees),
                4.0
            );
        });
        Assert.Throws<InputException>(() => GestureDetection.FindGestures(calibration.OpenSource(), profile));
    }

    [Fact]
    public void ProfileOfGlances_AskedForSaccades_GivesEachWayOutAndBackButNoBlink()
    {
        var clip = SimulatedRecordings.Gestures(seed: 1, ["left", "blink", "down", "blink"]);

        var found = GestureDetection
            .FindSaccades(clip.OpenSource(), Sitting.Profile())
            .Where(saccade => saccade.Size > 0.5);

        Assert.Equal(
            [Gesture.Left, Gesture.Right, Gesture.Down, Gesture.Up],
            found.Select(saccade => saccade.Event.Gesture)
        );
    }

    /// <summary>One jump a second, seen by two channels that each pick up both axes.</summary>
    private static SignalClip Jumps((string Label, double Right, double Up)[] jumps)
    {
        const int RateHz = 200;
        var random = new Random(jumps.Length);
        var frames = new List<double>();
        for (var frame = 0; frame < (jumps.Length + 2) * RateHz; frame++)
        {
            double Done(int jump) =>
                0.5 - 0.5 * Math.Cos(Math.PI * Math.Clamp(((double)frame / RateHz - jump - 1.2) / 0.08, 0, 1));
            var right = jumps.Select((jump, index) => jump.Right * Done(index)).Sum();
            var up = jumps.Select((jump, index) => jump.Up * Done(index)).Sum();
            frames.AddRange([
                -300 * right + 120 * up + 8 * random.NextDouble(),
                150 * right + 200 * up + 8 * random.NextDouble(),
            ]);
        }
        var layout = new SignalLayout([new("heog", ChannelRole.Heog), new("veog", ChannelRole.Veog)], RateHz);
        return new SignalClip(
            layout,
            frames.ToArray(),
            [.. jumps.Select((jump, index) => new Annotation(index + 1, 0.5, jump.Label))]
        );
    }
}
