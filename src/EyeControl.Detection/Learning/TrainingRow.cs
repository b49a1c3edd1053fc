using EyeControl.Detection.Calibration;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Learning;

/// <summary>One movement to learn a gesture from.</summary>
/// <param name="Features">Its measurements.</param>
/// <param name="IsGesture">Whether it is the gesture.</param>
/// <param name="IsVariant">Whether it was made up from a real movement.</param>
/// <param name="Take">The recording that it, or its original, comes from.</param>
/// <param name="Tick">When that was, so that a variant is held out with its original.</param>
internal sealed record TrainingRow(MovementFeatures Features, bool IsGesture, bool IsVariant, Take Take, long Tick);
