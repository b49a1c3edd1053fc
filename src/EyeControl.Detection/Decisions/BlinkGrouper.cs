using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Counts quick blinks. A run becomes a command only once it is sure to be over, and only if its count is sure.</summary>
internal sealed class BlinkGrouper(MotionHistory history, IDetectionListener listener)
{
    private const int LongestCommandRun = 3;
    private const int LongestBlinkTicks = 60;
    private const double StirShareOfBlink = 0.45;

    private readonly List<Verdict> _run = new(LongestCommandRun + 1);
    private bool _isTooLong;
    private long _lastPeak = long.MinValue / 2;

    public void Add(in Verdict blink, DetectionProfile profile, double nowSeconds)
    {
        if (blink.Movement.Out.Peak - _lastPeak > IntervalTicks(profile))
        {
            Close(profile, nowSeconds);
            _isTooLong = false;
        }
        _lastPeak = blink.Movement.Out.Peak;
        _run.Add(blink);
        _isTooLong |= _run.Count > LongestCommandRun;
        if (
            _isTooLong
            || !(profile.Gestures.Contains(Gesture.DoubleBlink) || profile.Gestures.Contains(Gesture.TripleBlink))
        )
        {
            ReportPlainBlinks(nowSeconds);
        }
    }

    public void Advance(DetectionProfile profile, double nowSeconds)
    {
        var overdueTicks = history.Now - MotionHistory.SpeedLagTicks - _lastPeak - IntervalTicks(profile);
        if (_run.Count == 0 || overdueTicks < 0)
        {
            return;
        }
        if (overdueTicks == 0 && !HasStirredSince(_run[^1].Movement))
        {
            Close(profile, nowSeconds);
        }
        else if (overdueTicks > LongestBlinkTicks)
        {
            // Something followed that was not recognised, so the count is in doubt.
            ReportPlainBlinks(nowSeconds);
        }
    }

    public void ReportPlainBlinks(double nowSeconds)
    {
        foreach (var blink in _run)
        {
            listener.OnGesture(blink.ToEvent(nowSeconds));
        }
        _run.Clear();
    }

    public void Forget() => _run.Clear();

    private static int IntervalTicks(DetectionProfile profile) =>
        Ticks.FromSeconds(profile.LongestBlinkIntervalSeconds);

    private bool HasStirredSince(in Movement blink)
    {
        var lowest = double.MaxValue;
        for (var tick = blink.End; tick <= history.Now; tick++)
        {
            var height = blink.Sign * history.Position(blink.Axis, tick);
            lowest = Math.Min(lowest, height);
            if (height - lowest > StirShareOfBlink * blink.Out.Size)
            {
                return true;
            }
        }
        return false;
    }

    private void Close(DetectionProfile profile, double nowSeconds)
    {
        var gesture = _run.Count == 2 ? Gesture.DoubleBlink : Gesture.TripleBlink;
        if (_run.Count > 1 && profile.Gestures.Contains(gesture))
        {
            var odds = double.MaxValue;
            foreach (var blink in _run)
            {
                odds = Math.Min(odds, blink.LogOdds);
            }
            if (odds + profile.EagernessLogOdds(gesture) > 0)
            {
                var whole = _run[0].Movement with { Back = _run[^1].Movement.Back };
                listener.OnGesture(new Verdict(gesture, whole, odds).ToEvent(nowSeconds));
                _run.Clear();
            }
        }
        ReportPlainBlinks(nowSeconds);
    }
}
