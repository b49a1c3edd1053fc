using System.Text.Json.Serialization;
using EyeControl.Acquisition;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection;

/// <summary>How movements are told apart.</summary>
public enum ClassifierKind
{
    /// <summary>Models trained with ML.NET on this person's examples.</summary>
    Ml,

    /// <summary>Named limits on size, hold and steadiness.</summary>
    Threshold,
}

/// <summary>Everything that calibration learned about one person and their amplifier.</summary>
public sealed record DetectionProfile
{
    internal const double UsualSensitivity = 0.5;
    private const double SensitivitySpanLogOdds = 6;

    /// <summary>The classifier in use. Thresholds are always there to switch to; models only if <see cref="HasModel"/>.</summary>
    public ClassifierKind Classifier { get; init; } = ClassifierKind.Threshold;

    /// <summary>The commands that are detected. Ordinary blinks are reported as well, where the channels show them.</summary>
    public IReadOnlyList<Gesture> Gestures { get; init; } = [];

    /// <summary>From 0 (strict) to 1 (eager) for each gesture; 0.5 when absent.</summary>
    public IReadOnlyDictionary<Gesture, double> Sensitivity { get; init; } = new Dictionary<Gesture, double>();

    /// <summary>Whether the directions were calibrated as single saccades instead of glances.</summary>
    [JsonInclude]
    public bool Saccades { get; internal init; }

    /// <summary>Whether <see cref="ClassifierKind.Ml"/> can be chosen.</summary>
    [JsonIgnore]
    public bool HasModel => Models.Count > 0;

    [JsonInclude]
    internal IReadOnlyDictionary<Gesture, GestureThreshold> Thresholds { get; init; } =
        new Dictionary<Gesture, GestureThreshold>();

    /// <summary>The longest time from one blink to the next within a double or triple blink.</summary>
    [JsonInclude]
    internal double LongestBlinkIntervalSeconds { get; init; } = 0.55;

    [JsonInclude]
    internal MovementSettings Movements { get; init; } = new();

    /// <summary>Null in a model that was made for nobody in particular, and measures the signal as it goes.</summary>
    [JsonInclude]
    internal SignalModel? Signal { get; init; }

    [JsonInclude]
    internal IReadOnlyDictionary<Gesture, GestureScorer> Models { get; init; } =
        new Dictionary<Gesture, GestureScorer>();

    /// <summary>Throws an <see cref="InputException"/> that names the first value that cannot be used.</summary>
    public void Validate() => ProfileCheck.Run(this);

    /// <summary>What a gesture's sensitivity adds to its log odds.</summary>
    internal double EagernessLogOdds(Gesture gesture) =>
        SensitivitySpanLogOdds * (Sensitivity.GetValueOrDefault(gesture, UsualSensitivity) - UsualSensitivity);

    internal IMovementClassifier CreateClassifier()
    {
        var thresholds = new ThresholdClassifier(Thresholds);
        return Classifier == ClassifierKind.Ml ? new ModelClassifier(Models, thresholds) : thresholds;
    }
}
