using EyeControl.Actuators.Actions;
using EyeControl.Detection.Quality;

namespace EyeControl.Actuators.Modes;

/// <summary>Whether the signal can be trusted, and when its trouble has lasted long enough to be worth a sound.</summary>
internal sealed class SignalWatch
{
    private const double QuietDropoutSeconds = 3;

    private double _troubleSinceSeconds = double.NaN;
    private bool _hasSounded;
    private bool _isStatusUsable = true;

    public SignalStatus Status
    {
        get;
        set => (field, _isStatusUsable) = (value, value.IsUsable);
    } = SignalStatus.Good;

    /// <summary>Why no fresh samples arrive; null while they do.</summary>
    public string? LossReason { get; set; }

    public bool IsUsable => LossReason is null && _isStatusUsable;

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
            var hadSounded = _hasSounded;
            (_troubleSinceSeconds, _hasSounded) = (double.NaN, false);
            return hadSounded ? SoundCue.Recovered : null;
        }
        _troubleSinceSeconds = double.IsNaN(_troubleSinceSeconds) ? timeSeconds : _troubleSinceSeconds;
        if (_hasSounded || timeSeconds - _troubleSinceSeconds < QuietDropoutSeconds)
        {
            return null;
        }
        _hasSounded = true;
        return SoundCue.Fault;
    }
}
