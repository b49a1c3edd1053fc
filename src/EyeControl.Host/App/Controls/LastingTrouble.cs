using EyeControl.Actuators.Views;

namespace EyeControl.Host.App.Controls;

/// <summary>Keeps a short dropout to the small badge, and explains one that lasts.</summary>
internal sealed class LastingTrouble
{
    private const double QuietSeconds = 2;

    private double? _sinceSeconds;

    /// <summary>The sentence to show, or null. The wait is by the clock, since signal time may stand still while it lasts.</summary>
    public string? Explain(ControlView? view, SignalSummary signal, double clockSeconds)
    {
        _sinceSeconds =
            view is { IsSignalUsable: false } && signal != SignalSummary.Measuring
                ? _sinceSeconds ?? clockSeconds
                : null;
        return clockSeconds - _sinceSeconds >= QuietSeconds ? view?.Notice : null;
    }
}
