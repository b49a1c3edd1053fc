using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Quality;

/// <summary>Judges one channel. A fault is raised at once, and cleared only after the signal has been sound for a while.</summary>
internal sealed class ChannelWatch(ChannelModel model)
{
    private const int RecoveryTicks = Ticks.PerSecond;
    private const int LongestBridgedLossTicks = 12;
    private const double LargestLostShare = 0.3;

    // A gesture may clip, and a coarse converter may rest on one value, for this long.
    private const int LongestStillTicks = 180;
    private const int LongestJumpedStillTicks = 30;
    private const double RailNearness = 0.02;

    private readonly PopDetector _pops = new(model);
    private readonly ContactWatch _contact = new(model);
    private long _now;
    private int _lostTicks;
    private double _lostShare;
    private int _stillTicks;
    private double _lowest = double.MaxValue;
    private double _highest = double.MinValue;
    private long _faultUntil;

    public SignalFault Fault { get; private set; }

    /// <summary>Whether the electrode popped or let go just now. That spoils the moment, but is not yet a fault.</summary>
    public bool IsDisturbed { get; private set; }

    public void Push(in ChannelTick tick)
    {
        _now++;
        _lostTicks = tick.IsLost ? Math.Min(_lostTicks + 1, Ticks.PerSecond) : 0;
        _lostShare += ((tick.IsLost ? 1 : 0) - _lostShare) / Ticks.PerSecond + Subnormals.Guard;
        _stillTicks = tick.IsStill && !tick.IsLost ? Math.Min(_stillTicks + 1, 2 * LongestStillTicks) : 0;
        if (!tick.IsLost)
        {
            (_lowest, _highest) = (Math.Min(_lowest, tick.Raw), Math.Max(_highest, tick.Raw));
        }
        var contact = _contact.Push(tick);
        IsDisturbed = _pops.Push(tick) | _contact.IsSuspect;
        var fault =
            _lostTicks > LongestBridgedLossTicks || _lostShare > LargestLostShare ? SignalFault.LostSamples
            : IsStuck() ? (IsAtRail(tick.Raw) ? SignalFault.Railed : SignalFault.Flat)
            : contact == SignalFault.Loose ? SignalFault.Loose
            : _pops.IsPopping ? SignalFault.Popping
            : contact;
        if (fault >= Fault || _now > _faultUntil)
        {
            (Fault, _faultUntil) = (fault, _now + RecoveryTicks);
        }
    }

    private bool IsStuck() =>
        _stillTicks > LongestStillTicks
        || (_stillTicks > LongestJumpedStillTicks && _pops.TicksSincePop < _stillTicks + 10);

    private bool IsAtRail(double raw) => Math.Min(raw - _lowest, _highest - raw) < RailNearness * (_highest - _lowest);
}
