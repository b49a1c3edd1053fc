using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Quality;

/// <summary>Judges the channels of a signal before there is any calibration.</summary>
internal sealed class SignalQualityMonitor
{
    private readonly SignalConditioner _conditioner;
    private readonly QualityJudge _judge;
    private readonly int _width;

    public SignalQualityMonitor(SignalLayout layout)
    {
        _width = layout.Channels.Count;
        // Beside named channels, an unnamed one is usually an input with nothing on it.
        var hasRoles = layout.Channels.Any(channel => channel.Role is not (ChannelRole.None or ChannelRole.Ecg));
        int[] columns =
        [
            .. Enumerable
                .Range(0, _width)
                .Where(column => !hasRoles || layout.Channels[column].Role != ChannelRole.None),
        ];
        _conditioner = new SignalConditioner(layout.RateHz, columns, humHz: []);
        _judge = new QualityJudge(
            layout,
            columns,
            [.. columns.Select(column => ChannelModel.Unknown(layout.Channels[column]))]
        );
    }

    public SignalStatus Status => _judge.Status;

    /// <summary>For each whole second of a clip, the channels that were unusable at its end.</summary>
    public static List<ChannelQuality[]> FaultsBySecond(SignalClip clip)
    {
        var monitor = new SignalQualityMonitor(clip.Layout);
        var second = (int)clip.Layout.RateHz * clip.Layout.Channels.Count;
        var faults = new List<ChannelQuality[]>();
        for (var start = 0; start + second <= clip.Frames.Length; start += second)
        {
            monitor.Push(clip.Frames.Span.Slice(start, second));
            faults.Add([.. monitor.Status.Channels.Where(channel => !channel.IsUsable)]);
        }
        return faults;
    }

    public void Push(ReadOnlySpan<double> frames)
    {
        for (; frames.Length >= _width; frames = frames[_width..])
        {
            _conditioner.Push(frames);
            while (_conditioner.MoveNext())
            {
                _judge.Push(_conditioner.Current, gain: null);
            }
        }
    }
}
