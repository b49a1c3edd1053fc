using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Quality;

/// <summary>Judges every channel of a signal before there is any calibration.</summary>
internal sealed class SignalQualityMonitor
{
    private readonly SignalConditioner _conditioner;
    private readonly QualityJudge _judge;
    private readonly int _width;

    public SignalQualityMonitor(SignalLayout layout)
    {
        _width = layout.Channels.Count;
        int[] columns = [.. Enumerable.Range(0, _width)];
        _conditioner = new SignalConditioner(layout.RateHz, columns, humHz: []);
        _judge = new QualityJudge(layout, columns, [.. layout.Channels.Select(ChannelModel.Unknown)]);
    }

    public SignalStatus Status => _judge.Status;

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
