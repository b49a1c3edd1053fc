using System.Collections.Concurrent;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Decisions;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Tests.Decisions;

public sealed class ReflexTests
{
    private static readonly ConcurrentDictionary<(int, string?), DetectionProfile> Profiles = new();

    [Theory]
    [InlineData(null)]
    [InlineData("mask")]
    [InlineData("dhaka")]
    [InlineData("hyderabad")]
    public void BlinksAndTheGlancesThatDrive_SetOffNothing(string? frontEnd) => Assert.All([5, 6, 7], seed =>
        {
            using var person = Seat(seed, frontEnd);
            foreach (var label in "left right down blink down down right blink left down".Split(' '))
            {
                person.Perform(label, 3);
            }

            Assert.Empty(Watch(person, seed, frontEnd, 25));
        });

    [Theory]
    [InlineData("down", 1)]
    [InlineData("blink", 1)]
    [InlineData("left", 0.75)]
    public void EyesShut_RightAfterAnotherMovementOrWeakly_IsReportedOnceInTime(string before, double gain) =>
        Assert.All([5, 6, 7], seed =>
        {
            using var person = Seat(seed, null);
            person.Gain = gain;
            person.PerformAt(before, 3);
            person.PerformAt("long_blink", 3.01);

            var (reflex, seconds) = Assert.Single(Watch(person, seed, null, 7));

            Assert.Equal(Reflex.EyesShut, reflex);
            Assert.InRange(seconds - person.TakePerformed()[^1].OnsetSeconds, 0, 0.45);
        });

    [Fact]
    public void EyebrowRaise_IsReportedOnce()
    {
        using var person = Seat(5, null);
        person.PerformAt("frontalis", 3);

        Assert.Equal(Reflex.EyebrowsRaised, Assert.Single(Watch(person, 5, null, 6)).Reflex);
    }

    [Fact]
    public void EyebrowRaise_OutOfALastingFrown_IsReportedToo()
    {
        var history = new MotionHistory(1024);
        var profile = ProfileOf(5, null);
        var detector = new ReflexDetector(history, profile, hasMuscleChannel: true);
        var burst = Assert.NotNull(profile.Movements.BurstLevel);
        var reports = new List<int>();

        for (var tick = 0; tick < 400; tick++)
        {
            var level =
                tick < 100 ? 1
                : tick < 300 ? 0.8 * burst
                : 2 * burst;
            history.Add(new Motion { MusclePower = (float)(level * level) });
            reports.AddRange(detector.Advance() == Reflex.EyebrowsRaised ? [tick] : []);
        }

        Assert.True(reports is [> 100 and < 115, > 300 and < 315], string.Join(", ", reports));
    }

    private static FrontEndPreset? Preset(string? name) => name is null ? null : FrontEndPresets.Named(name);

    private static SimulatedPerson Seat(int seed, string? frontEnd) => new(seed, Preset(frontEnd));

    private static DetectionProfile ProfileOf(int seed, string? frontEnd) =>
        Profiles.GetOrAdd((seed, frontEnd), _ =>
            Calibrator
                .Calibrate(
                    [SimulatedRecordings.Calibration(seed, Preset(frontEnd))],
                    new() { Classifier = ClassifierKind.Threshold }
                )
                .Profile
        );

    private static List<(Reflex Reflex, double Seconds)> Watch(
        SimulatedPerson person,
        int seed,
        string? frontEnd,
        double seconds
    )
    {
        var listener = new Listener();
        new Detector(ProfileOf(seed, frontEnd), person.Layout, listener).Push(
            SimulatedRecordings.Record(person, seconds)
        );
        return listener.Reflexes;
    }

    private sealed class Listener : IDetectionListener
    {
        public List<(Reflex, double)> Reflexes { get; } = [];

        public void OnGesture(GestureEvent gesture) { }

        public void OnReflex(Reflex reflex, double timeSeconds) => Reflexes.Add((reflex, timeSeconds));
    }
}
