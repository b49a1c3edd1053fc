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
        if (!IsActive || age is < FirstOfferTicks or > LastOfferTicks || age % OfferEveryTicks != 0)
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
}
