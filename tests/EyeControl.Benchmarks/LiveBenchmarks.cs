using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Engines;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Desktop.Linux;
using EyeControl.Actuators.Modes;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.TestSupport;
using MathNet.Numerics.Statistics;

namespace EyeControl.Benchmarks;

/// <summary>From the detector's decision until another X client can see the pointer in its new place.</summary>
[SimpleJob(RunStrategy.ColdStart)]
public class InputLatencyBenchmarks
{
    [Params(2000)]
    public int Decisions { get; set; }

    /// <summary>Prints the percentiles of single decisions, which the table's mean would hide.</summary>
    [Benchmark]
    public double DecisionToInput()
    {
        using var server = new XServer(1920, 1080);
        using var observer = XDisplay.Open(server.Display);
        using var desktop = new DesktopDriver(() => new XTestBackend(XDisplay.Open(server.Display)), Console.WriteLine);
        using var person = new SimulatedPerson(1);
        var pipeline = new SignalPipeline(
            Profile.Starter,
            person.Layout,
            desktop,
            new() { StartMode = ModeKind.Cursor }
        );
        var milliseconds = new double[Decisions];
        for (var turn = 0; turn < Decisions; turn++)
        {
            // Start the zoom over, and let every thread fall asleep as it does between two gestures.
            pipeline.Finish();
            Thread.Sleep(5);
            var before = observer.QueryPointer().Position;
            var decided = Stopwatch.GetTimestamp();
            pipeline.OnGesture(new GestureEvent(turn % 2 == 0 ? Gesture.Left : Gesture.Right, 0, 0, 1, 0));
            while (observer.QueryPointer().Position == before)
            {
                Thread.Yield();
            }
            milliseconds[turn] = Stopwatch.GetElapsedTime(decided).TotalMilliseconds;
        }
        Console.WriteLine(
            $"Decision to input: median {milliseconds.Median():0.00} ms, 99th percentile {milliseconds.Percentile(99):0.00} ms"
        );
        return milliseconds.Percentile(99);
    }
}

/// <summary>What the real program costs without a window: three channels at 250 Hz from a serial port, moving the pointer.</summary>
[SimpleJob(RunStrategy.ColdStart)]
public class HeadlessLoadBenchmarks
{
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(20);

    [Params(30)]
    public int Seconds { get; set; }

    /// <summary>Prints the share of one core, and the memory.</summary>
    [Benchmark]
    public double Headless()
    {
        using var server = new XServer(1920, 1080);
        using var product = new Product();
        using var person = new SimulatedPerson(1);
        var profile = product.Files.PathOf("profile.json");
        product.Succeed("calibrate", "--source", "sim", "--out", profile);
        product.Variables["DISPLAY"] = server.Display;
        for (var turn = 0; turn < 30; turn++)
        {
            person.PerformAt(MovementLabels.All[turn % 4], 10 + 3 * turn);
        }
        using var arduino = new PrintingArduino(person.Layout.RateHz, () =>
            SimulatedRecordings.Record(person, 1 / person.Layout.RateHz)
        );
        using var run = product.Start("run", "--source", arduino.PortPath, "--profile", profile, "--headless");
        using var process = Process.GetProcessById(run.Id);
        Thread.Sleep(Settling);
        var before = process.TotalProcessorTime;
        Thread.Sleep(TimeSpan.FromSeconds(Seconds));
        process.Refresh();
        var percent = 100 * (process.TotalProcessorTime - before).TotalSeconds / Seconds;
        Console.WriteLine($"Headless: {percent:0.0}% of one core, {process.WorkingSet64 >> 20} MB");
        return percent;
    }
}
