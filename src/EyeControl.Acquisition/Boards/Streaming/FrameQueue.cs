using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>
/// Carries frames from the reader's thread to the signal thread. Lateness and silence are judged as frames are taken, so
/// the verdict holds even when the reader is stuck. Time never slips: an outage or an overflow comes out as lost frames.
/// </summary>
internal sealed class FrameQueue
{
    public const double LateSeconds = 0.3;
    public const double DisconnectedSeconds = 1;
    private const double CapacitySeconds = 30;
    private const int LeastCapacityFrames = 1 << 15;

    private readonly object _gate = new();
    private readonly Queue<string> _notices = new();
    private readonly Func<double> _clockSeconds;
    private readonly double _rateHz;
    private readonly int _width;
    private readonly double[] _values;
    private readonly double[] _freshUntilSeconds;
    private long _written;
    private long _taken;
    private long _lostFrames;
    private double _lastArrivalSeconds;
    private double? _outageMarkedUntilSeconds;

    public FrameQueue(SignalLayout layout, Func<double> clockSeconds)
    {
        (_clockSeconds, _rateHz, _width) = (clockSeconds, layout.RateHz, layout.Channels.Count);
        _freshUntilSeconds = new double[Math.Max(LeastCapacityFrames, (int)(CapacitySeconds * _rateHz))];
        _values = new double[_freshUntilSeconds.Length * _width];
        _lastArrivalSeconds = clockSeconds();
    }

    public long LostFrames => Interlocked.Read(ref _lostFrames);

    /// <summary>Adds frames, of which <paramref name="lostCount"/> are marked lost, that were this old on arrival.</summary>
    public void Add(ReadOnlySpan<double> frames, int lostCount, double ageSeconds)
    {
        lock (_gate)
        {
            MarkOutage();
            (_outageMarkedUntilSeconds, _lastArrivalSeconds) = (null, _clockSeconds());
            _lostFrames += lostCount;
            for (; !frames.IsEmpty; frames = frames[_width..])
            {
                frames[.._width].CopyTo(Append(_lastArrivalSeconds + LateSeconds - ageSeconds));
            }
            Monitor.Pulse(_gate);
        }
    }

    /// <summary>From the last arrival until the next, lost frames are made at the board's rate.</summary>
    public void BeginOutage()
    {
        lock (_gate)
        {
            _outageMarkedUntilSeconds ??= _lastArrivalSeconds;
        }
    }

    public void Notify(string sentence)
    {
        lock (_gate)
        {
            _notices.Enqueue(sentence);
        }
    }

    /// <summary>The frames of one read are all on time or all late.</summary>
    public SourceRead Take(Span<double> frames, TimeSpan longestWait)
    {
        lock (_gate)
        {
            if (_taken == _written)
            {
                Monitor.Wait(_gate, longestWait);
            }
            MarkOutage();
            var now = _clockSeconds();
            var silence = now - _lastArrivalSeconds;
            var isLate = _taken < _written ? IsLate(_taken, now) : silence > LateSeconds;
            var count = 0;
            for (; _taken < _written && count < frames.Length / _width && IsLate(_taken, now) == isLate; count++)
            {
                TakeFrame(frames.Slice(count * _width, _width));
            }
            var state =
                _outageMarkedUntilSeconds is not null || silence > DisconnectedSeconds ? SourceState.Disconnected
                : isLate ? SourceState.Late
                : SourceState.Flowing;
            return new SourceRead(count, state, _notices.TryDequeue(out var notice) ? notice : null);
        }
    }

    private int SlotOf(long frame) => (int)(frame % _freshUntilSeconds.Length);

    private bool IsOverwritten(long frame) => _written - frame > _freshUntilSeconds.Length;

    private bool IsLate(long frame, double now) => IsOverwritten(frame) || now > _freshUntilSeconds[SlotOf(frame)];

    private void TakeFrame(Span<double> frame)
    {
        if (IsOverwritten(_taken))
        {
            frame.Fill(double.NaN);
            _lostFrames++;
        }
        else
        {
            _values.AsSpan(SlotOf(_taken) * _width, _width).CopyTo(frame);
        }
        _taken++;
    }

    private Span<double> Append(double freshUntilSeconds)
    {
        var slot = SlotOf(_written++);
        _freshUntilSeconds[slot] = freshUntilSeconds;
        return _values.AsSpan(slot * _width, _width);
    }

    private void MarkOutage()
    {
        for (
            var now = _clockSeconds();
            _outageMarkedUntilSeconds + 1 / _rateHz <= now;
            _outageMarkedUntilSeconds += 1 / _rateHz
        )
        {
            Append(double.NegativeInfinity).Fill(double.NaN);
            _lostFrames++;
        }
    }
}
