using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Rescue;

/// <summary>
/// Sees the eyes swung widely and evenly to and fro for several seconds. It needs no calibration, and assumes no gain,
/// sign or channel order, so it still works when every other gesture has stopped working.
/// </summary>
internal sealed class RescueDetector
{
    private const double RestBetweenRescuesSeconds = 3;

    private readonly SwingTracker?[] _trackers;
    private readonly long _restFrames;
    private long _framesSinceSwinging;

    public RescueDetector(SignalLayout layout)
    {
        _trackers =
        [
            .. layout.Channels.Select(channel =>
                channel.Role == ChannelRole.Ecg ? null : new SwingTracker(layout.RateHz)
            ),
        ];
        _framesSinceSwinging = _restFrames = (long)(RestBetweenRescuesSeconds * layout.RateHz);
    }

    /// <summary>Takes one frame. True once for each spell of swinging, however long it goes on.</summary>
    public bool Push(ReadOnlySpan<double> frame)
    {
        var isSwinging = false;
        for (var channel = 0; channel < _trackers.Length; channel++)
        {
            isSwinging |= _trackers[channel]?.Push(frame[channel]) == true;
        }
        var isNew = isSwinging && _framesSinceSwinging >= _restFrames;
        _framesSinceSwinging = isSwinging ? 0 : _framesSinceSwinging + 1;
        return isNew;
    }
}
