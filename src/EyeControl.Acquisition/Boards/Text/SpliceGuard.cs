using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Text;

/// <summary>
/// Catches damage that leaves a valid number, as when 512 loses a digit or runs into the next line. A line that changes
/// length and leaps far beyond recent steps waits for the next one, and is marked lost if the signal comes straight back.
/// </summary>
internal sealed class SpliceGuard(int channelCount)
{
    private const double LeapInUsualSteps = 8;
    private const double StepMemory = 0.99;
    private const int LinesToLearnSteps = 8;

    private readonly double[] _last = new double[channelCount];
    private readonly double[] _usualStep = new double[channelCount];
    private readonly double[] _suspect = new double[channelCount];
    private int _suspectChannel = -1;
    private int _lastLength;
    private long _lines;

    public void Add(ReadOnlySpan<double> values, int lineLength, IFrameSink sink)
    {
        if (_suspectChannel is var channel and >= 0)
        {
            _suspectChannel = -1;
            if (Math.Abs(values[channel] - _last[channel]) < Math.Abs(_suspect[channel] - _last[channel]) / 4)
            {
                sink.AddLost(1);
            }
            else
            {
                Pass(_suspect, sink);
            }
        }
        else if (lineLength != _lastLength && _lines >= LinesToLearnSteps && (_suspectChannel = FindLeap(values)) >= 0)
        {
            values.CopyTo(_suspect);
            return;
        }
        _lastLength = lineLength;
        Pass(values, sink);
    }

    /// <summary>A line in doubt that is followed by a garbled one is given up too.</summary>
    public void AddLost(int frameCount, IFrameSink sink)
    {
        sink.AddLost(frameCount + (_suspectChannel >= 0 ? 1 : 0));
        _suspectChannel = -1;
    }

    private int FindLeap(ReadOnlySpan<double> values)
    {
        for (var channel = 0; channel < values.Length; channel++)
        {
            // A lost or added digit changes a number by a good part of its size; 99 to 100 on a quiet line does not.
            var least = Math.Max(LeapInUsualSteps * _usualStep[channel], Math.Max(Math.Abs(_last[channel]) / 4, 1));
            if (Math.Abs(values[channel] - _last[channel]) > least)
            {
                return channel;
            }
        }
        return -1;
    }

    private void Pass(ReadOnlySpan<double> values, IFrameSink sink)
    {
        for (var channel = 0; channel < values.Length; channel++)
        {
            if (double.IsFinite(values[channel]))
            {
                var step = _lines == 0 ? 0 : Math.Abs(values[channel] - _last[channel]);
                _usualStep[channel] = Math.Max(step, _usualStep[channel] * StepMemory);
                _last[channel] = values[channel];
            }
        }
        _lines++;
        sink.Add(values, counter: 0);
    }
}
