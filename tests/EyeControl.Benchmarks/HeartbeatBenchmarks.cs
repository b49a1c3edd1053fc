using BenchmarkDotNet.Attributes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Beats;
using EyeControl.Detection.Monitoring.Heart;

namespace EyeControl.Benchmarks;

/// <summary>Half an hour of one real lead at 360 Hz. Run it from the checkout, with the recordings beside it.</summary>
[MemoryDiagnoser]
public class HeartbeatBenchmarks
{
    private static readonly SignalLayout Layout = new([new("ecg", ChannelRole.Ecg)], 360);

    private double[] _lead = [];

    /// <summary>A clean record, and a noisy one with many more candidates.</summary>
    [Params("101", "203")]
    public string Record { get; set; } = "";

    [GlobalSetup]
    public void ReadLead() =>
        _lead = Recording.Open($"../shared/bench/tasks/heartbeats/{Record}.hea").ReadClip().Column(0);

    [Benchmark]
    public int FindBeats() => BeatDetector.FindAll(_lead, Layout.RateHz).Count;

    [Benchmark]
    public double? WatchWithAlarms()
    {
        var watch = HeartWatch.For(Layout, new());
        watch?.Push(_lead);
        return watch?.Status.RateBpm;
    }
}
