using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>Finds muscle contractions. Each is offered a few times as it goes on, since some build up slowly.</summary>
internal sealed class BurstFinder(MotionHistory history, double level)
{
    private const int SmoothingTicks = 8;
    private const int FirstOfferTicks = 30;
    private const int OfferEveryTicks = 15;
    private const int LastOfferTicks = 60;
    private const double ReleaseShare = 0.6;

    private long _start;

    public bool IsActive { get; private set; }

    public bool Advance(out Movement burst)
    {
        burst = default;
        var now = history.Now;
        if (!IsActive)
        {
            IsActive = history.Muscle(now - SmoothingTicks, now) > level;
            _start = now - SmoothingTicks / 2;
            return false;
        }
        var age = now - _start;
        var releaseLevel = 1 + ReleaseShare * (level - 1);
        IsActive = history.Muscle(now - Math.Min(age + SmoothingTicks / 2, 2 * SmoothingTicks), now) > releaseLevel;
        if (!IsActive || age is < FirstOfferTicks or > LastOfferTicks || age % OfferEveryTicks != 0 || !IsSteady(now))
        {
            return false;
        }
        var end = now - MotionHistory.SpeedLagTicks;
        var span = new Stroke(
            _start,
            _start,
            end,
            history.Range(Axis.Horizontal, _start, end) + history.Range(Axis.Vertical, _start, end)
        );
        burst = Movement.Alone(MovementKind.Burst, Axis.Vertical, span, now);
        return true;
    }

    /// <summary>A muscle keeps up its activity. The ringing after a knock on the electrode dies away.</summary>
    private bool IsSteady(long now)
    {
        const int ThirdTicks = FirstOfferTicks / 3;
        const double LeastShare = 0.25;
        var first = history.Muscle(now - 3 * ThirdTicks, now - 2 * ThirdTicks);
        var second = history.Muscle(now - 2 * ThirdTicks, now - ThirdTicks);
        var third = history.Muscle(now - ThirdTicks, now);
        var lowest = Math.Min(second, third);
        return lowest > level && lowest > LeastShare * Math.Max(first, Math.Max(second, third));
    }
}
