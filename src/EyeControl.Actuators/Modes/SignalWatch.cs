using EyeControl.Actuators.Actions;
using EyeControl.Detection.Quality;

namespace EyeControl.Actuators.Modes;

/// <summary>Whether the signal can be trusted, and when its trouble has lasted long enough to be worth a sound.</summary>
internal sealed class SignalWatch
{
    private const double QuietDropoutSeconds = 3;

    private double troubleSinceSeconds = double.NaN;
    private bool hasSounded;
    private bool isStatusUsable = true;

    public SignalStatus Status
    {
        get;
        set => (field, isStatusUsable) = (value, value.IsUsable);
    } = SignalStatus.Good;

    /// <summary>Why no fresh samples arrive; null while they do.</summary>
    public string? LossReason { get; set; }

    public bool IsUsable => LossReason is null && isStatusUsable;

    public string Notice =>
        LossReason
        ?? (
            Status is { IsUsable: true, NeedsRecalibration: true }
                ? "The signal has changed since the calibration; recalibrate soon."
                : Status.Reason
        );

    /// <returns>The sound that is due now, if any.</returns>
    public SoundCue? Tick(double timeSeconds)
    {
        if (IsUsable)
        {
            var hadSounded = hasSounded;
            (troubleSinceSeconds, hasSounded) = (double.NaN, false);
            return hadSounded ? SoundCue.Recovered : null;
        }
        troubleSinceSeconds = double.IsNaN(troubleSinceSeconds) ? timeSeconds : troubleSinceSeconds;
        if (hasSounded || timeSeconds - troubleSinceSeconds < QuietDropoutSeconds)
        {
            return null;
        }
        hasSounded = true;
        return SoundCue.Fault;
    }
}
