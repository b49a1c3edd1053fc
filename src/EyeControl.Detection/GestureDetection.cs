using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Detection;

/// <summary>Runs the live detector over a source, and yields what it finds as soon as it is decided.</summary>
public static class GestureDetection
{
    private const int BlockFrames = 1024;

    // In a calibration of glances, the smallest saccade worth reporting, as a share of a glance.
    private const double SmallestSaccade = 0.2;

    /// <summary>The gestures in a source.</summary>
    /// <param name="source">It is read to its end.</param>
    /// <param name="profile">A calibration of glances.</param>
    /// <param name="onSignalFault">Hears the time in seconds and the reason whenever the signal turns bad.</param>
    public static IEnumerable<GestureEvent> FindGestures(
        ISampleSource source,
        DetectionProfile profile,
        Action<double, string>? onSignalFault = null
    ) =>
        profile.Saccades
            ? throw new InputException(
                "This profile was calibrated for single saccades; add --saccades, or calibrate without it."
            )
            : Find(source, profile, onSignalFault).Select(saccade => saccade.Event);

    /// <summary>The single saccades in a source.</summary>
    /// <param name="source">It is read to its end.</param>
    /// <param name="profile">A calibration of saccades, or one of glances, which gives the directions and the scale.</param>
    /// <param name="onSignalFault">Hears the time in seconds and the reason whenever the signal turns bad.</param>
    public static IEnumerable<Saccade> FindSaccades(
        ISampleSource source,
        DetectionProfile profile,
        Action<double, string>? onSignalFault = null
    ) => Find(source, profile.Saccades ? profile : ForSaccades(profile), onSignalFault);

    private static IEnumerable<Saccade> Find(
        ISampleSource source,
        DetectionProfile profile,
        Action<double, string>? onSignalFault
    )
    {
        var findings = new Findings(onSignalFault);
        var detector = new Detector(profile, source.Layout, findings);
        return Pump();

        IEnumerable<Saccade> Pump()
        {
            var width = source.Layout.Channels.Count;
            var block = new double[BlockFrames * width];
            SourceRead read;
            do
            {
                read = source.Read(block);
                detector.Push(block.AsSpan(0, read.FrameCount * width));
                while (findings.Found.TryDequeue(out var found))
                {
                    yield return found;
                }
            } while (read.State != SourceState.Ended);
        }
    }

    private static DetectionProfile ForSaccades(DetectionProfile profile)
    {
        var thresholds = profile
            .Thresholds.Where(entry => entry.Key.IsGlance())
            .ToDictionary(
                entry => entry.Key,
                entry => new GestureThreshold
                {
                    Direction = entry.Value.Direction,
                    SmallestSize = SmallestSaccade,
                    SidewaysTolerance = 1,
                }
            );
        return thresholds.Count == 0
            ? throw new InputException(
                "This profile knows no direction of gaze; calibrate with left and right, or up and down."
            )
            : profile with
            {
                Saccades = true,
                Classifier = ClassifierKind.Threshold,
                Gestures = [.. thresholds.Keys],
                Thresholds = thresholds,
                Movements = profile.Movements.ForSaccades(),
            };
    }

    private sealed class Findings(Action<double, string>? onSignalFault) : IDetectionListener
    {
        public Queue<Saccade> Found { get; } = new();

        public void OnGesture(GestureEvent gesture) => Found.Enqueue(new Saccade(gesture, 0, 0));

        public void OnSaccade(Saccade saccade) => Found.Enqueue(saccade);

        public void OnSignalStatus(SignalStatus status, double timeSeconds)
        {
            if (status.Reason.Length > 0)
            {
                onSignalFault?.Invoke(timeSeconds, status.Reason);
            }
        }
    }
}
