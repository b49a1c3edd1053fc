using EyeControl.Actuators.Wheelchair.Codes;

namespace EyeControl.Actuators.Wheelchair;

/// <summary>A movement and the signal time at which it ends by itself.</summary>
/// <param name="Order">The order that began or last renewed it.</param>
/// <param name="StartSeconds">When that order was given.</param>
/// <param name="EndSeconds">When the movement ends.</param>
internal sealed record Manoeuvre(ChairOrder Order, double StartSeconds, double EndSeconds)
{
    private const double ReverseSpeedLimit = 0.15;
    private const double VeerSeconds = 0.8;

    // The inner wheel slows, by about the same amount at every level so that a veer is always the same angle.
    private const double VeerSlowing = 0.08;

    public static Manoeuvre Begin(ChairOrder order, double timeSeconds, ChairSettings settings)
    {
        var seconds = order switch
        {
            ChairOrder.TurnLeft or ChairOrder.TurnRight => settings.TurnSeconds,
            ChairOrder.Reverse => settings.MoveSeconds / 2,
            _ => settings.MoveSeconds,
        };
        return new Manoeuvre(order, timeSeconds, timeSeconds + seconds);
    }

    /// <summary>What the chair is doing: a veer straightens out into driving forward.</summary>
    public ChairOrder OrderAt(double timeSeconds) =>
        Order is ChairOrder.VeerLeft or ChairOrder.VeerRight && timeSeconds >= StartSeconds + VeerSeconds
            ? ChairOrder.Forward
            : Order;

    public WheelSpeeds SpeedsAt(double timeSeconds, int level, ChairSettings settings)
    {
        var ahead = Math.Min(
            Math.Round(settings.SpeedCeiling * level / settings.SpeedLevels, 3),
            settings.SpeedCeiling
        );
        var inner = Math.Round(Math.Max(0, ahead - VeerSlowing), 3);
        var back = Math.Min(ahead, ReverseSpeedLimit);
        var turn = Math.Min(settings.TurnSpeed, settings.SpeedCeiling);
        return OrderAt(timeSeconds) switch
        {
            ChairOrder.Forward => new(ahead, ahead),
            ChairOrder.VeerLeft => new(inner, ahead),
            ChairOrder.VeerRight => new(ahead, inner),
            ChairOrder.Reverse => new(-back, -back),
            ChairOrder.TurnLeft => new(-turn, turn),
            ChairOrder.TurnRight => new(turn, -turn),
            _ => WheelSpeeds.Still,
        };
    }
}
