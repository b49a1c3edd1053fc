namespace EyeControl.Actuators.Wheelchair.Codes;

/// <summary>What the user can ask of the chair. The log keeps these names, in snake case.</summary>
internal enum ChairOrder
{
    Forward,
    Reverse,
    TurnLeft,
    TurnRight,
    VeerLeft,
    VeerRight,
    Faster,
    Slower,
    NextSpeed,
    Arm,
    Disarm,
    Leave,
}

internal static class ChairOrders
{
    public static bool Moves(this ChairOrder order) => order <= ChairOrder.VeerRight;

    public static string ToWords(this ChairOrder order) =>
        order switch
        {
            ChairOrder.TurnLeft => "Turn left",
            ChairOrder.TurnRight => "Turn right",
            ChairOrder.VeerLeft => "Veer left",
            ChairOrder.VeerRight => "Veer right",
            ChairOrder.NextSpeed => "Next speed",
            ChairOrder.Leave => "Menu",
            _ => order.ToString(),
        };
}
