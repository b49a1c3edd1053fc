using System.Collections.Concurrent;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Pipeline;

/// <summary>Simulated people's profiles, each calibrated once for all tests.</summary>
internal static class CalibratedPeople
{
    private static readonly ConcurrentDictionary<(int, string?, ClassifierKind), Lazy<Profile>> Made = new();

    /// <summary>The first person on the default board, with the default classifier.</summary>
    public static Profile First => Of(1, null, ClassifierKind.Ml);

    public static Profile Of(int seed, string? frontEnd = null, ClassifierKind classifier = ClassifierKind.Threshold) =>
        Made.GetOrAdd((seed, frontEnd, classifier), _ => new(() => Calibrate(seed, frontEnd, classifier))).Value;

    private static Profile Calibrate(int seed, string? frontEnd, ClassifierKind classifier)
    {
        var clip = SimulatedRecordings.Calibration(seed, frontEnd is null ? null : FrontEndPresets.Named(frontEnd));
        return new()
        {
            Detection = Calibrator.Calibrate([clip], new CalibrationOptions { Classifier = classifier }).Profile,
        };
    }
}
