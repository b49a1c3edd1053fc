using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Conditioning;

/// <summary>Turns frames at any rate into ticks of the chosen channels.</summary>
internal sealed class SignalConditioner
{
    private const double LowestRateHz = 50;
    private const double HighestWorkingRateHz = 2000;

    private readonly IReadOnlyList<int> _columns;
    private readonly ChannelConditioner[] _channels;
    private readonly ChannelTick[] _ticks;
    private readonly double[] _sums;
    private readonly int _decimation;
    private readonly double _workingRateHz;
    private int _summedFrames;
    private long _sampleCount;
    private long _tickCount;

    public SignalConditioner(double rateHz, IReadOnlyList<int> columns, IReadOnlyList<double> humHz)
    {
        if (!(rateHz >= LowestRateHz && double.IsFinite(rateHz)))
        {
            throw new InputException(
                FormattableString.Invariant(
                    $"The signal has {rateHz:0.#} samples a second, too few to see eye movements; sample at 60 or more, or correct the rate with --rate."
                )
            );
        }
        _columns = columns;
        _decimation = (int)Math.Ceiling(rateHz / HighestWorkingRateHz);
        _workingRateHz = rateHz / _decimation;
        _channels = [.. columns.Select(_ => new ChannelConditioner(_workingRateHz, humHz))];
        _ticks = new ChannelTick[columns.Count];
        _sums = new double[columns.Count];
    }

    /// <summary>The tick that <see cref="MoveNext"/> moved to, one entry for each chosen channel.</summary>
    public ReadOnlySpan<ChannelTick> Current => _ticks;

    /// <summary>A whole clip's ticks, channel by channel.</summary>
    public static ChannelTick[][] Condition(SignalClip clip, IReadOnlyList<int> columns, IReadOnlyList<double> humHz)
    {
        var conditioner = new SignalConditioner(clip.Layout.RateHz, columns, humHz);
        var channels = columns.Select(_ => new List<ChannelTick>()).ToArray();
        var width = clip.Layout.Channels.Count;
        for (var frame = 0; frame < clip.FrameCount; frame++)
        {
            conditioner.Push(clip.Frames.Span.Slice(frame * width, width));
            while (conditioner.MoveNext())
            {
                for (var channel = 0; channel < channels.Length; channel++)
                {
                    channels[channel].Add(conditioner.Current[channel]);
                }
            }
        }
        return [.. channels.Select(ticks => ticks.ToArray())];
    }

    /// <summary>Takes one frame. Call <see cref="MoveNext"/> until it is false before the next.</summary>
    public void Push(ReadOnlySpan<double> frame)
    {
        for (var channel = 0; channel < _sums.Length; channel++)
        {
            _sums[channel] += frame[_columns[channel]];
        }
        if (++_summedFrames < _decimation)
        {
            return;
        }
        // Averaging is filter enough here: the body gives off next to nothing above 500 Hz.
        for (var channel = 0; channel < _sums.Length; channel++)
        {
            _channels[channel].Push(_sums[channel] / _decimation);
            _sums[channel] = 0;
        }
        _summedFrames = 0;
        _sampleCount++;
    }

    public bool MoveNext()
    {
        // The allowance keeps a tick that falls on a sample from slipping when the rate is off in its last digits.
        const double AllowanceSamples = 0.01;
        var samplesAhead = _tickCount * _workingRateHz / Ticks.PerSecond - (_sampleCount - 1);
        if (samplesAhead > AllowanceSamples)
        {
            return false;
        }
        for (var channel = 0; channel < _ticks.Length; channel++)
        {
            _ticks[channel] = _channels[channel].TakeTick(1 + samplesAhead);
        }
        _tickCount++;
        return true;
    }
}
