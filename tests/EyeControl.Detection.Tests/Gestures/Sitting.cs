using System.Collections.Concurrent;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Detection.Tests.Gestures;

/// <summary>Collects what a detector reports.</summary>
internal sealed class Findings : IDetectionListener
{
    public List<GestureEvent> Events { get; } = [];

    public List<SignalStatus> Statuses { get; } = [];

    public string[] Commands =>
        [.. Events.Where(found => found.Gesture != Gesture.Blink).Select(found => found.Gesture.ToName())];

    public static Findings In(SignalClip clip, DetectionProfile profile, int chunkFrames = 4096)
    {
        var findings = new Findings();
        var detector = new Detector(profile, clip.Layout, findings);
        var chunk = chunkFrames * clip.Layout.Channels.Count;
        for (var start = 0; start < clip.Frames.Length; start += chunk)
        {
            detector.Push(clip.Frames.Span[start..Math.Min(start + chunk, clip.Frames.Length)]);
        }
        return findings;
    }

    public void OnGesture(GestureEvent gesture) => Events.Add(gesture);

    public void OnSignalStatus(SignalStatus status, double timeSeconds) => Statuses.Add(status);
}

/// <summary>A simulated person wired to a detector.</summary>
internal sealed class Sitting : IDisposable
{
    private static readonly ConcurrentDictionary<(int, string?), Lazy<CalibrationResult>> Calibrations = new();

    public Sitting(DetectionProfile profile, int seed = 1, string? frontEnd = null, double rateHz = 250)
    {
        Person = new SimulatedPerson(seed, Preset(frontEnd), take: 7, rateHz);
        Detector = new Detector(profile, Person.Layout, Found);
        Play(3);
    }

    public SimulatedPerson Person { get; }

    public Detector Detector { get; }

    public Findings Found { get; } = new();

    public static FrontEndPreset? Preset(string? name) => name is null ? null : FrontEndPresets.Named(name);

    public static CalibrationResult Calibration(int seed = 1, string? frontEnd = null) =>
        Calibrations
            .GetOrAdd((seed, frontEnd), _ =>
                new(() => Calibrator.Calibrate([SimulatedRecordings.Calibration(seed, Preset(frontEnd))]))
            )
            .Value;

    public static DetectionProfile Profile(
        ClassifierKind classifier = ClassifierKind.Ml,
        int seed = 1,
        string? frontEnd = null
    ) => Calibration(seed, frontEnd).Profile with { Classifier = classifier };

    /// <summary>A copy with each value replaced; the change is given the channel, the frame and the value.</summary>
    public static SignalClip Changed(SignalClip clip, Func<int, int, double, double> change)
    {
        var width = clip.Layout.Channels.Count;
        return clip with
        {
            Frames = clip
                .Frames.ToArray()
                .Select((value, index) => change(index % width, index / width, value))
                .ToArray(),
        };
    }

    public void Play(double seconds) => Detector.Push(SimulatedRecordings.Record(Person, seconds));

    public void Do(params string[] labels)
    {
        Array.ForEach(labels, label => Person.Perform(label));
        while (!Person.IsIdle)
        {
            Play(0.5);
        }
        Play(1.5);
    }

    public void Dispose() => Person.Dispose();
}
