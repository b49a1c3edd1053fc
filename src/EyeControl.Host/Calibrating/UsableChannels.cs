using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Quality;

namespace EyeControl.Host.Calibrating;

/// <summary>
/// One bad electrode blocks every command, and the user cannot put it back on. So a live calibration does without a
/// channel that was bad for most of it, and gives control back through the others.
/// </summary>
internal static class UsableChannels
{
    public static CalibrationResult Calibrate(SignalClip clip, CalibrationOptions options)
    {
        var bad = BadChannelsOf(clip);
        var kept = Enumerable
            .Range(0, clip.Layout.Channels.Count)
            .Except(bad.Select(channel => channel.ChannelIndex))
            .ToArray();
        if (
            bad.Length == 0
            || kept.All(column => clip.Layout.Channels[column].Role is ChannelRole.Ecg or ChannelRole.None)
        )
        {
            return Calibrator.Calibrate([clip], options);
        }
        var result = Calibrator.Calibrate([Only(clip, kept)], options);
        var remarks = bad.Select(channel => $"{channel.Reason} That channel is left out until the next calibration.");
        return result with { Report = result.Report with { Sentences = [.. result.Report.Sentences, .. remarks] } };
    }

    private static ChannelQuality[] BadChannelsOf(SignalClip clip) =>
        [
            .. SignalQualityMonitor
                .FaultsBySecond(clip)
                .SelectMany(faults => faults)
                .Where(fault => clip.Layout.Channels[fault.ChannelIndex].Role != ChannelRole.Ecg)
                .GroupBy(fault => fault.ChannelIndex)
                .Where(seconds => seconds.Count() > clip.DurationSeconds / 2)
                .Select(seconds => seconds.Last()),
        ];

    private static SignalClip Only(SignalClip clip, int[] columns)
    {
        var frames = new double[clip.FrameCount * columns.Length];
        for (var index = 0; index < frames.Length; index++)
        {
            var (frame, column) = Math.DivRem(index, columns.Length);
            frames[index] = clip.Frames.Span[frame * clip.Layout.Channels.Count + columns[column]];
        }
        var layout = new SignalLayout([.. columns.Select(column => clip.Layout.Channels[column])], clip.Layout.RateHz);
        return new SignalClip(layout, frames, clip.Events);
    }
}
