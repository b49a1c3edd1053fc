using System.Runtime.CompilerServices;

namespace EyeControl.Acquisition.Recordings.Timing;

/// <summary>
/// Fits a steady clock to a stream of stamps, in constant memory. A stamp can be late but never early, so the
/// earliest stamps nearby show the true clock: a long step is a gap only if they stay late after it.
/// </summary>
internal sealed class GapFinder(Cadence cadence)
{
    /// <summary>How many rows before and after a step are at hand to judge it.</summary>
    private const int Reach = 8192;

    /// <summary>A jump of so many periods at either end of a file is a damaged stamp.</summary>
    private const int LongestGapAtEnds = 1000;

    private readonly double[] _stamps = new double[4 * Reach];
    private readonly int _window = (int)Math.Clamp(2 * cadence.LongestStep / cadence.Period, 4, Reach / 2);
    private readonly List<(long Row, double Length)> _gaps = [];
    private readonly LineFit _fit = new();
    private int _count;
    private int _judged;
    private long _row;
    private double _shift;
    private int _restarts;

    public void Push(double stamp)
    {
        _stamps[_count++] = stamp;
        if (_count == _stamps.Length)
        {
            Judge(_count - Reach);
            _stamps.AsSpan(2 * Reach).CopyTo(_stamps);
            (_count, _judged) = (2 * Reach, Reach);
        }
    }

    public Timeline Finish()
    {
        Judge(_count);
        _fit.EndStretch();
        var period = cadence.Period + _fit.Slope;
        return new Timeline(period > 0 ? period : cadence.Period, _fit.Scatter, _row, _gaps, _restarts);
    }

    /// <summary>Takes gaps and restarts out of the stamps up to <paramref name="end"/>, and fits what is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Judge(int end)
    {
        var (period, longestStep) = (cadence.Period, cadence.LongestStep);
        for (; _judged < end; _judged++, _row++)
        {
            if (_row == 0)
            {
                _shift = _stamps[0];
            }
            else if (!(Math.Abs(_stamps[_judged] - _shift - _stamps[_judged - 1]) <= longestStep))
            {
                JudgeJump(_judged);
            }
            _stamps[_judged] -= _shift;
            _fit.Add(_stamps[_judged] - _row * period);
        }
    }

    private void JudgeJump(int at)
    {
        var previous = _stamps[at - 1];
        var excess = _stamps[at] - _shift - previous - cadence.Period;
        var isLast = at == _count - 1;
        if (!isLast && Math.Abs(_stamps[at + 1] - _shift - previous - cadence.Period) <= cadence.LongestStep)
        {
            // One wrong stamp between two good ones.
            _stamps[at] = (previous + _shift + _stamps[at + 1]) / 2;
            return;
        }
        var isDamagedEnd = (_row == 1 || isLast) && Math.Abs(excess) > LongestGapAtEnds * cadence.Period;
        if (excess < 0 || isDamagedEnd)
        {
            _restarts += isDamagedEnd ? 0 : 1;
            Break(excess);
            return;
        }
        // Samples that were only held up arrive together, so look as far ahead as that backlog would reach.
        var ahead = (int)Math.Min(Math.Min(Reach, _count - at), excess / cadence.Period + _window);
        var behind = Math.Min(_window, at);
        var lasting = Earliest(at, ahead, at) - _shift - Earliest(at - behind, behind, at);
        if (lasting > (cadence.IsRegular ? cadence.Period / 2 : cadence.LongestStep * 2 / 3))
        {
            // Regular stamps measure the gap themselves, unless a backlog made up for part of it.
            var length = cadence.IsRegular && excess - lasting < cadence.Period ? excess : lasting;
            _gaps.Add((_row, length));
            Break(length);
        }
    }

    /// <summary>The earliest time at which these stamps put the row <paramref name="at"/>.</summary>
    private double Earliest(int start, int count, int at)
    {
        var earliest = double.PositiveInfinity;
        for (var index = start; index < start + count; index++)
        {
            var time = _stamps[index] - (index - at) * cadence.Period;
            // Beyond a step backwards the stamps are of another clock.
            if (index > start && _stamps[index] < _stamps[index - 1] - cadence.LongestStep)
            {
                break;
            }
            earliest = Math.Min(earliest, time);
        }
        return earliest;
    }

    private void Break(double length)
    {
        _shift += length;
        _fit.EndStretch();
    }
}
