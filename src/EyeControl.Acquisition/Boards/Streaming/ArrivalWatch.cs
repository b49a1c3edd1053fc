using static System.FormattableString;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>Follows when frames arrive, to tell how old they are, and says so when the link is not well.</summary>
internal sealed class ArrivalWatch(double rateHz, double startSeconds, Action<string> notify)
{
    // A board that is merely slower than believed would otherwise seem to fall behind for ever.
    private const double ForgivenSecondsPerSecond = 0.5;
    private const double MostDelaySeconds = 3;
    private const double BacklogSeconds = 0.15;
    private const double RepeatSeconds = 60;
    private const double RateWindowSeconds = 10;
    private const double RateTolerance = 0.02;

    private readonly RateMeter _meter = new(RateWindowSeconds);
    private double _lastArrivalSeconds = startSeconds;
    private double _distrustUntilSeconds = startSeconds + BacklogSeconds;
    private double _delaySeconds;
    private double _nextLateNoticeSeconds;
    private double _nextLossNoticeSeconds;
    private long _unreportedLosses;
    private bool _hasReportedRate;

    /// <summary>After a gap of unknown content, what arrives at once may have waited in a buffer.</summary>
    public void Restart(double nowSeconds)
    {
        (_lastArrivalSeconds, _distrustUntilSeconds, _delaySeconds) = (nowSeconds, nowSeconds + BacklogSeconds, 0);
        _meter.Reset();
    }

    /// <summary>Notes an arrival, and returns how long ago the first sound frame in it was due.</summary>
    public double AgeOf(double nowSeconds, int frameCount, int lostCount)
    {
        var elapsed = nowSeconds - _lastArrivalSeconds;
        var age = Math.Max(0, _delaySeconds + elapsed - lostCount / rateHz);
        var forgiven = ForgivenSecondsPerSecond * Math.Min(elapsed, FrameQueue.LateSeconds);
        _delaySeconds = Math.Clamp(age - (frameCount - lostCount) / rateHz - forgiven, 0, MostDelaySeconds);
        _lastArrivalSeconds = nowSeconds;
        if (nowSeconds < _distrustUntilSeconds)
        {
            return double.PositiveInfinity;
        }
        ReportLateness(nowSeconds, age);
        ReportLosses(nowSeconds, lostCount);
        ReportRate(nowSeconds, frameCount);
        return age;
    }

    private void ReportLateness(double nowSeconds, double ageSeconds)
    {
        if (ageSeconds > FrameQueue.LateSeconds && nowSeconds >= _nextLateNoticeSeconds)
        {
            _nextLateNoticeSeconds = nowSeconds + RepeatSeconds;
            notify(
                Invariant(
                    $"Samples arrived {ageSeconds:0.0} s late and were not acted on; if this goes on, close busy programs, or set the USB adapter's latency timer to 1 ms."
                )
            );
        }
    }

    private void ReportLosses(double nowSeconds, int lostCount)
    {
        _unreportedLosses += lostCount;
        if (_unreportedLosses > 0 && nowSeconds >= _nextLossNoticeSeconds)
        {
            notify(
                $"Samples were lost on the way from the board ({_unreportedLosses}); if this goes on, try another cable or USB socket."
            );
            (_unreportedLosses, _nextLossNoticeSeconds) = (0, nowSeconds + RepeatSeconds);
        }
    }

    private void ReportRate(double nowSeconds, int frameCount)
    {
        _meter.Add(nowSeconds, frameCount);
        if (!_meter.IsReady)
        {
            return;
        }
        var measuredHz = _meter.RateHz();
        _meter.Reset();
        if (!_hasReportedRate && Math.Abs(measuredHz / rateHz - 1) > RateTolerance)
        {
            _hasReportedRate = true;
            notify(
                Invariant(
                    $"The board sends {measuredHz:0.#} samples a second, not the {rateHz:0.#} in use, so times are off; start again without --rate, or use firmware/amplifier, which keeps time."
                )
            );
        }
    }
}
