using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Calibration;

/// <summary>The outcome of a calibration.</summary>
/// <param name="Profile">What was learned, without the gestures that proved unusable.</param>
/// <param name="Report">How well it will work.</param>
public sealed record CalibrationResult(DetectionProfile Profile, CalibrationReport Report);

/// <summary>How well a calibration will work, measured on examples that were held out from its training.</summary>
/// <param name="Gestures">One entry for each gesture that was cued.</param>
/// <param name="Sentences">The same in plain words, with any advice.</param>
public sealed record CalibrationReport(IReadOnlyList<GestureReliability> Gestures, IReadOnlyList<string> Sentences);

/// <summary>How well one gesture is recognised.</summary>
/// <param name="Gesture">The gesture.</param>
/// <param name="Examples">How often it was cued.</param>
/// <param name="Reliability">Its cross-validated F1 score, from 0 to 1: both misses and false detections lower it.</param>
/// <param name="ConfusedWith">The gesture it was most often taken for, if any.</param>
/// <param name="IsUsable">False when it was left out of the profile.</param>
public sealed record GestureReliability(
    Gesture Gesture,
    int Examples,
    double Reliability,
    Gesture? ConfusedWith,
    bool IsUsable
);
