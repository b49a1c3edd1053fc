using System.Collections.Concurrent;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Actuators.Wheelchair.Practice;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>A calibrated, simulated person in the simulated chair. Only their signal reaches the mode.</summary>
internal sealed class Rider : IDisposable
{
    private const int Attempts = 5;
    private static readonly ConcurrentDictionary<(int, string?), Lazy<DetectionProfile>> Profiles = new();

    private readonly Detector _detector;
    private readonly ChairKeys _keys;

    public Rider(int seed, string? frontEnd, string? onlyGestures = null)
    {
        var preset = frontEnd is null ? null : FrontEndPresets.Named(frontEnd);
        var profile = Profiles.GetOrAdd((seed, frontEnd), new Lazy<DetectionProfile>(Calibrate)).Value;
        profile = onlyGestures is null ? profile : profile with { Gestures = ChairRig.Parse(onlyGestures) };
        Person = new SimulatedPerson(seed, preset);
        Rig = new ChairRig(string.Join(' ', profile.Gestures.Select(GestureNames.ToName)), chair: Chair);
        _detector = new Detector(profile, Person.Layout, Rig.Controller);
        _keys = new ChairKeys(profile.Gestures);

        DetectionProfile Calibrate() =>
            Calibrator
                .Calibrate(
                    [SimulatedRecordings.Calibration(seed, preset)],
                    new CalibrationOptions { Classifier = ClassifierKind.Threshold }
                )
                .Profile;
    }

    public SimulatedPerson Person { get; }

    public SimulatedChair Chair { get; } = new();

    public ChairRig Rig { get; }

    public ChairView View => Rig.Mode.View;

    public Codebook Codebook => _keys.Codebook;

    /// <summary>Lets signal pass until the condition holds, or the time is up.</summary>
    public void Wait(double seconds, Func<bool>? until = null)
    {
        for (var end = Rig.Now + seconds; Rig.Now < end && until?.Invoke() != true; )
        {
            _detector.Push(SimulatedRecordings.Record(Person, Controller.TickSeconds));
            Rig.Controller.Advance(_detector.TimeSeconds);
        }
    }

    /// <summary>Makes the gestures of a code, each once the last has been seen or given up.</summary>
    public void Make(params ChairKey[] keys)
    {
        foreach (var key in keys)
        {
            var before = Rig.Controller.View.LastGesture;
            Person.PerformAt(_keys.GestureOf(key).ToName(), Person.TimeSeconds + 0.3);
            Wait(2.5, () => Rig.Controller.View.LastGesture != before);
        }
    }

    /// <summary>Arms if need be and starts a movement, trying again as a person would after a missed gesture.</summary>
    public void Start(ChairOrder order)
    {
        for (var attempt = 0; attempt < Attempts && View.Motion != order; attempt++)
        {
            Wait(View.IsArmed && attempt == 0 ? 1.5 : 4.5);
            if (!View.IsArmed)
            {
                Make(Codebook.Disarmed.Single(code => code.Order == ChairOrder.Arm).Keys);
            }
            Make(Codebook.Standing.Single(code => code.Order == order).Keys);
        }
        Assert.True(
            View.Motion == order,
            $"{order} never began: {string.Join(" ", Rig.History.Select(each => each.Reason))}"
        );
        Wait(2 * Controller.TickSeconds);
    }

    public void Dispose()
    {
        Person.Dispose();
        Chair.Dispose();
    }
}
