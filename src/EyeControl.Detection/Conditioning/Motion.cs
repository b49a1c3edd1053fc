namespace EyeControl.Detection.Conditioning;

/// <summary>The face during one tick, the same for every person and amplifier.</summary>
/// <param name="Horizontal">How far the eyes moved to the right, in typical glances.</param>
/// <param name="Vertical">How far they moved up or the lids came down, in typical glances.</param>
/// <param name="MusclePower">The square of the muscle level, which is 1 at rest.</param>
internal readonly record struct Motion(double Horizontal, double Vertical, double MusclePower);
