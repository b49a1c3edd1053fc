using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;

namespace EyeControl.Host.Calibrating;

internal enum CalibrationStage
{
    /// <summary>Before the first cue.</summary>
    Ready,
    Recording,
    Training,
}

/// <param name="Stage">How far the calibration has come.</param>
/// <param name="Cue">The cue to show now; null in the rest between two.</param>
/// <param name="CueSeconds">How long ago the last cue began.</param>
/// <param name="Next">The cue after it, if any.</param>
/// <param name="Fraction">From 0 to 1, of the recording.</param>
/// <param name="Instruction">What to do now, in plain words.</param>
internal sealed record CalibrationProgress(
    CalibrationStage Stage,
    Cue? Cue,
    double CueSeconds,
    Cue? Next,
    double Fraction,
    string Instruction
);

/// <param name="Result">Null when the calibration failed or was cancelled, and the old one still holds.</param>
/// <param name="Message">How it ended, in plain words.</param>
internal sealed record CalibrationOutcome(CalibrationResult? Result, string Message);
