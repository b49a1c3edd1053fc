using BenchmarkDotNet.Attributes;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Benchmarks;

/// <summary>The whole detector on three channels at 250 Hz, with a simulated gesture every three seconds.</summary>
[MemoryDiagnoser]
public class DetectorBenchmarks : IDetectionListener
{
    private static readonly SignalClip Calibration = SimulatedRecordings.Calibration(seed: 1);
    private static readonly DetectionProfile Profile = Calibrator.Calibrate([Calibration]).Profile;

    private int _found;

    [Params(ClassifierKind.Ml, ClassifierKind.Threshold)]
    public ClassifierKind Classifier { get; set; }

    [Params(2, 20)]
    public int Minutes { get; set; }

    [Benchmark]
    public int Detect()
    {
        _found = 0;
        var detector = new Detector(Profile with { Classifier = Classifier }, Calibration.Layout, this);
        var twoMinutes = Calibration.Frames.Span[..(120 * 250 * 3)];
        for (var minute = 0; minute < Minutes; minute += 2)
        {
            detector.Push(twoMinutes);
        }
        return _found;
    }

    void IDetectionListener.OnGesture(GestureEvent gesture) => _found++;
}
