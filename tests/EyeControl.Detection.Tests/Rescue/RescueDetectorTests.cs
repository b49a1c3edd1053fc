using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Rescue;

namespace EyeControl.Detection.Tests.Rescue;

public sealed class RescueDetectorTests
{
    [Theory]
    [InlineData(null, 60)]
    [InlineData(null, 250)]
    [InlineData(null, 2000)]
    [InlineData("dhaka", 190)]
    [InlineData("mask", 250)]
    [InlineData("hyderabad", 250)]
    public void Swinging_AnyFrontEndRateAndGain_FiresOnce(string? frontEnd, double rateHz)
    {
        for (var seed = 1; seed <= 12; seed++)
        {
            var preset = frontEnd is null ? null : FrontEndPresets.Named(frontEnd);
            using var person = new SimulatedPerson(seed, preset, rateHz: rateHz) { Gain = seed % 2 == 0 ? -0.5 : 1 };
            person.PerformAt("rescue", 2);

            var fired = Fire(person.Layout, SimulatedRecordings.Record(person, 11));

            Assert.True(fired is [> 5.5 and < 8.5], $"Person {seed} fired at [{string.Join(", ", fired)}].");
        }
    }

    [Theory]
    [InlineData(0.27, 5.5)]
    [InlineData(0.5, 5.5)]
    [InlineData(1.0, 7)]
    public void Swinging_AnyPaceWithLostSamples_Fires(double strokeSeconds, double withinSeconds)
    {
        var random = new Random(1);
        var samples = Sample(100, 2 + withinSeconds, time => random.Next(20) == 0 ? double.NaN
            : time < 2 ? 5e5
            : 5e5 + ((int)((time - 2) / strokeSeconds) % 2 == 0 ? 1e-3 : -1e-3));

        Assert.Single(Fire(OneChannel(100), [double.NaN, double.PositiveInfinity, .. samples]));
    }

    [Fact]
    public void Swinging_FromOneSideForAMinute_FiresOnceAfterLonger()
    {
        var samples = Sample(100, 60, time => time < 2 ? 0 : (int)(time / 0.5) % 2);

        Assert.InRange(Assert.Single(Fire(OneChannel(100), samples)), 12, 14);
    }

    [Theory]
    [InlineData("left")]
    [InlineData("left,right")]
    [InlineData("up,down")]
    [InlineData("left,right,right,left")]
    [InlineData("long_blink")]
    [InlineData("blink")]
    [InlineData("triple_blink")]
    [InlineData("frontalis")]
    public void RunsOfCommands_NeverFire(string pattern)
    {
        foreach (var frontEnd in new[] { null, FrontEndPresets.Named("mask") })
        {
            for (var seed = 1; seed <= 3; seed++)
            {
                var labels = Enumerable.Repeat(pattern.Split(','), 20).SelectMany(each => each).Take(20);
                var clip = SimulatedRecordings.Gestures(seed, labels, frontEnd);

                Assert.Empty(Fire(clip.Layout, clip.Frames.Span));
            }
        }
    }

    [Fact]
    public void HurriedGlancesToOneSide_NeverFire() =>
        Assert.Empty(Fire(OneChannel(100), Sample(100, 60, time => time % 1 < 0.4 ? 1 : 0)));

    [Theory]
    [InlineData(250, 50)]
    [InlineData(60, 59.5)]
    [InlineData(60, 59)]
    [InlineData(61.5, 60)]
    [InlineData(102, 100)]
    public void Hum_EvenAliasedToTheSwingsPace_NeverFires(double rateHz, double humHz) =>
        Assert.Empty(Fire(OneChannel(rateHz), Sample(rateHz, 60, time => double.SinPi(2 * humHz * time))));

    [Theory]
    [InlineData("office", "*.csv")]
    [InlineData("glance-esp32", "*.csv")]
    [InlineData("glance-ad620", "*.csv")]
    [InlineData("glance-spikerbox", "*.csv")]
    [InlineData("brow-forehead", "*.csv")]
    [InlineData("heartbeats", "2*.hea")]
    public void RealRecordings_NeverFire(string task, string pattern)
    {
        var paths = Directory.GetFiles(Requires.Shared($"bench/tasks/{task}"), pattern, SearchOption.AllDirectories);

        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            var clip = Recording.Open(path).ReadClip();
            var unnamed = clip.Layout.Channels.Select(channel => new Channel(channel.Name));
            Assert.Empty(Fire(clip.Layout with { Channels = [.. unnamed] }, clip.Frames.Span));
        });
    }

    [Fact]
    public void Push_AllocatesNothing()
    {
        var samples = Sample(250, 20, time => (int)(time / 0.4) % 2);
        var detector = new RescueDetector(OneChannel(250));
        detector.Push([0]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        for (var index = 0; index < samples.Length; index++)
        {
            detector.Push(samples.AsSpan(index, 1));
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static SignalLayout OneChannel(double rateHz) => new([new Channel("A0")], rateHz);

    private static double[] Sample(double rateHz, double seconds, Func<double, double> signal) =>
        [.. Enumerable.Range(0, (int)(seconds * rateHz)).Select(index => signal(index / rateHz))];

    private static List<double> Fire(SignalLayout layout, ReadOnlySpan<double> frames)
    {
        var detector = new RescueDetector(layout);
        var width = layout.Channels.Count;
        var seconds = new List<double>();
        for (var frame = 0; frame < frames.Length / width; frame++)
        {
            if (detector.Push(frames.Slice(frame * width, width)))
            {
                seconds.Add(frame / layout.RateHz);
            }
        }
        return seconds;
    }
}
