using static EyeControl.Actuators.Wheelchair.Codes.ChairKey;
using static EyeControl.Actuators.Wheelchair.Codes.ChairOrder;

namespace EyeControl.Actuators.Wheelchair.Codes;

/// <summary>One step of a code. <see cref="ChairKeys"/> says which gesture gives it.</summary>
internal enum ChairKey
{
    Left,
    Right,
    Up,
    Down,
}

internal sealed record Code(ChairOrder Order, params ChairKey[] Keys);

/// <summary>
/// The codes that are heard in each state. None is the start of another. No single gesture sets a standing chair in
/// motion, and any gesture that is not listed for a moving chair stops it.
/// </summary>
internal sealed record Codebook(Code[] Disarmed, Code[] Standing, Code[] Ahead, Code[] Renewals)
{
    private static readonly Code ToMenu = new(Leave, Left, Left, Right, Right, Left);

    /// <summary>
    /// Eyes that shut roll upward, and the stop cannot wait to tell that from a glance up. So up only ever stops.
    /// Looking from side to side, which people do unawares, can only slow the chair or disarm it.
    /// </summary>
    public static Codebook FourGlances { get; } =
        new(
            Disarmed: [new(Arm, Left, Right, Up, Down, Right, Left), ToMenu],
            Standing:
            [
                new(Forward, Down, Down),
                new(Reverse, Left, Right, Down),
                new(TurnLeft, Left, Left),
                new(TurnRight, Right, Right),
                new(Faster, Right, Left, Down),
                new(Slower, Left, Right, Left),
                new(Disarm, Right, Left, Right),
            ],
            Ahead: [new(Forward, Down), new(VeerLeft, Left), new(VeerRight, Right)],
            Renewals: [new(TurnLeft, Left), new(TurnRight, Right)]
        );

    /// <summary>Arming is longer with two keys, in an order that no rhythm of looking about produces.</summary>
    public static Codebook TwoKeys { get; } =
        new(
            Disarmed: [new(Arm, Left, Right, Right, Left, Right, Left, Left, Right), ToMenu],
            Standing:
            [
                new(Forward, Right, Left),
                new(TurnLeft, Left, Left),
                new(TurnRight, Right, Right),
                new(Reverse, Left, Right, Left),
                new(NextSpeed, Left, Right, Right, Right),
                new(Disarm, Left, Right, Right, Left),
            ],
            Ahead: [new(Forward, Right)],
            Renewals: []
        );

    /// <summary>With the eyebrows or eyelids to stop the chair, both keys are free to steer.</summary>
    public static Codebook TwoKeysAndStop { get; } =
        TwoKeys with
        {
            Ahead = [new(VeerLeft, Left), new(VeerRight, Right)],
            Renewals = FourGlances.Renewals,
        };

    /// <summary>For someone whose keys are also their only way to stop.</summary>
    public static Codebook EverythingStops { get; } = TwoKeys with { Ahead = [] };

    public Code[] HeardIn(ChairView state) =>
        state.Motion switch
        {
            null => state.IsArmed ? Standing : Disarmed,
            Forward or VeerLeft or VeerRight => Ahead,
            var other => Array.FindAll(Renewals, code => code.Order == other),
        };
}
