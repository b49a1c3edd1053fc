using EyeControl.Detection.Learning;

namespace EyeControl.Detection.Calibration;

/// <summary>What to learn from a calibration.</summary>
public sealed record CalibrationOptions
{
    /// <summary>The classifier to train. Thresholds are learned either way.</summary>
    public ClassifierKind Classifier { get; init; } = ClassifierKind.Ml;

    /// <summary>Whether the direction labels mean single saccades instead of glances.</summary>
    public bool Saccades { get; init; }

    /// <summary>The ML.NET trainer behind <see cref="ClassifierKind.Ml"/>.</summary>
    public Trainer Trainer { get; init; } = Trainer.FastForest;
}
