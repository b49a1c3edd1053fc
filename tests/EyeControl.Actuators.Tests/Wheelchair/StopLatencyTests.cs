using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>From the start of the movement to the stop command, in signal time.</summary>
public sealed class StopLatencyTests
{
    private const double EyebrowsSeconds = 0.25;
    private const double EyesShutSeconds = 0.45;

    [Theory]
    [InlineData(null, "frontalis", EyebrowsSeconds)]
    [InlineData("mask", "frontalis", EyebrowsSeconds)]
    [InlineData("dhaka", "frontalis", EyebrowsSeconds)]
    [InlineData(null, "long_blink", EyesShutSeconds)]
    [InlineData("mask", "long_blink", EyesShutSeconds)]
    [InlineData("dhaka", "long_blink", EyesShutSeconds)]
    public void SimulatedPeople_StopInTime_AndStayStopped(string? frontEnd, string stop, double limitSeconds)
    {
        var delays = new List<double>();
        for (var seed = 1; seed <= 4; seed++)
        {
            using var rider = new Rider(seed, frontEnd);
            for (var trial = 0; trial < 4; trial++)
            {
                rider.Start(trial % 2 == 0 ? ChairOrder.Forward : ChairOrder.Reverse);
                var earlier = rider.Rig.Actions.Count;

                rider.Person.PerformAt(stop, rider.Person.TimeSeconds + 0.5);
                rider.Wait(5);

                var only = Assert.Single(rider.Rig.Actions.Skip(earlier), each => each.Action is DriveAction);
                delays.Add(only.Seconds - rider.Person.TakePerformed()[^1].OnsetSeconds);
            }
        }
        AssertWithin(delays, limitSeconds);
    }

    [Fact]
    public void RealEyebrowRaises_StopInTime()
    {
        var folder = Requires.Shared("bench/tasks/glance-spikerbox/brow");
        var profile = Calibrator
            .Calibrate([.. Clips("calibration")], new() { Classifier = ClassifierKind.Threshold })
            .Profile;

        var delays = Clips("test").SelectMany(clip => MeasureRaises(clip, profile)).ToList();

        Assert.Equal(11, delays.Count);
        AssertWithin(delays, EyebrowsSeconds);

        IEnumerable<SignalClip> Clips(string part) =>
            Directory
                .GetFiles(Path.Combine(folder, part), "*.csv")
                .Order()
                .Select(path => Recording.Open(path).ReadClip());
    }

    // The recording holds no arming sequence, so the chair is set moving for it at each cue.
    private static IEnumerable<double> MeasureRaises(SignalClip clip, DetectionProfile profile)
    {
        var rig = new ChairRig("left right frontalis");
        var detector = new Detector(profile, clip.Layout, rig.Controller);
        var (samples, next) = (clip.Column(0), 0);
        foreach (var cue in clip.Events.Where(cue => cue.Label == "frontalis"))
        {
            PlayUntil(() => rig.Now >= cue.OnsetSeconds);
            rig.Controller.Pause();
            rig.Controller.SetMode(ModeKind.Wheelchair);
            foreach (var gesture in ChairRig.Parse(ChairRig.ArmWithTwo + " right left"))
            {
                rig.Controller.OnGesture(new GestureEvent(gesture, rig.Now, 0, 1, rig.Now));
            }
            Assert.NotNull(rig.Mode.View.Motion);
            PlayUntil(() => rig.Mode.View.Motion is null);
            yield return rig.Now - StartOfRaise(samples, clip.Layout.RateHz, cue);
        }

        void PlayUntil(Func<bool> condition)
        {
            while (!condition())
            {
                detector.Push(samples.AsSpan(next++, 1));
                rig.Controller.Advance(detector.TimeSeconds);
            }
        }
    }

    // The labels give only a cue. The raise starts at the first step between samples that is four times their size
    // at rest, and is no lone blip: the steps of the next 0.1 s are three times that size.
    private static double StartOfRaise(double[] samples, double rateHz, Annotation cue)
    {
        var first = (int)(cue.OnsetSeconds * rateHz);
        var rest = Size(first - (int)(0.5 * rateHz), (int)(0.5 * rateHz));
        var start = Enumerable
            .Range(first, (int)(cue.DurationSeconds * rateHz))
            .First(index => Size(index, 1) > 4 * rest && Size(index, (int)(0.1 * rateHz)) > 3 * rest);
        return start / rateHz;

        double Size(int from, int count) =>
            Math.Sqrt(Enumerable.Range(from, count).Average(index => Math.Pow(samples[index] - samples[index - 1], 2)));
    }

    private static void AssertWithin(List<double> delays, double limitSeconds)
    {
        delays.Sort();
        var summary =
            $"{delays.Count} stops: fastest {delays[0]:0.000} s, median {delays[delays.Count / 2]:0.000} s, slowest {delays[^1]:0.000} s.";
        TestContext.Current.TestOutputHelper?.WriteLine(summary);
        Assert.True(delays[0] >= 0 && delays[^1] <= limitSeconds, summary);
    }
}
