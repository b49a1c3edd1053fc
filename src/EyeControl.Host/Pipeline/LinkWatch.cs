using EyeControl.Acquisition.Signals;

namespace EyeControl.Host.Pipeline;

/// <summary>Times a loss of the source by the clock, since signal time may stand still while it lasts.</summary>
internal sealed class LinkWatch(TimeProvider clock)
{
    private const double QuietDropoutSeconds = 3;

    private long _readAt = clock.GetTimestamp();
    private double _lostSeconds;

    /// <summary>The source has been late or away for longer than a dropout that deserves only a quiet indicator.</summary>
    public bool IsLost => _lostSeconds > QuietDropoutSeconds;

    /// <returns>The seconds that passed with no frame to stand for them.</returns>
    public double Note(SourceRead read)
    {
        var now = clock.GetTimestamp();
        var seconds = clock.GetElapsedTime(_readAt, now).TotalSeconds;
        _readAt = now;
        var isTroubled = read.State is SourceState.Late or SourceState.Disconnected;
        _lostSeconds = isTroubled ? _lostSeconds + seconds : 0;
        return isTroubled && read.FrameCount == 0 ? seconds : 0;
    }
}
