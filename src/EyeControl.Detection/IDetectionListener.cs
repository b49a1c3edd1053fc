using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Detection;

/// <summary>Hears everything a detector finds, on the thread that pushes the samples.</summary>
internal interface IDetectionListener
{
    void OnGesture(GestureEvent gesture);

    /// <summary>Called in place of <see cref="OnGesture"/> by a detector of single saccades.</summary>
    void OnSaccade(Saccade saccade) { }

    void OnReflex(Reflex reflex, double timeSeconds) { }

    /// <summary>Called when the status changes. It starts as <see cref="SignalStatus.Good"/>.</summary>
    void OnSignalStatus(SignalStatus status, double timeSeconds) { }

    /// <summary>The person swung their eyes to and fro for several seconds, which is seen whatever the calibration.</summary>
    void OnRescue(double timeSeconds) { }
}
