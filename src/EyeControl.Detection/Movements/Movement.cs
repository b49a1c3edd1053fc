using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>One quick movement in one direction: a saccade, or a lid closing or opening. Times are in ticks.</summary>
/// <param name="Start">When it began.</param>
/// <param name="Peak">When it was fastest.</param>
/// <param name="End">When it was over.</param>
/// <param name="Step">How far it went, in typical glances; right and up are positive.</param>
internal readonly record struct Stroke(long Start, long Peak, long End, double Step)
{
    public double Size => Math.Abs(Step);
}

internal enum MovementKind
{
    /// <summary>A stroke and one that undoes it: a glance or a blink.</summary>
    OutAndBack,

    /// <summary>A stroke on its own.</summary>
    OneWay,

    /// <summary>The start of a muscle contraction.</summary>
    Burst,
}

/// <summary>Something that may be a gesture. Several can overlap; a classifier says which, if any, was meant.</summary>
/// <param name="Kind">Its form.</param>
/// <param name="Axis">The axis its strokes were found on.</param>
/// <param name="Out">The first stroke, or the span of a burst so far.</param>
/// <param name="Back">The return; an empty stroke at the end of <paramref name="Out"/> when there is none.</param>
/// <param name="Due">The tick at which it is judged. Nothing later may be looked at.</param>
internal readonly record struct Movement(MovementKind Kind, Axis Axis, Stroke Out, Stroke Back, long Due)
{
    public long Start => Out.Start;

    public long End => Back.End;

    /// <summary>In typical glances; for two strokes, their geometric mean.</summary>
    public double Size => Kind == MovementKind.OutAndBack ? Math.Sqrt(Out.Size * Back.Size) : Out.Size;

    public int Sign => Out.Step < 0 ? -1 : 1;

    public Axis SideAxis => Axis == Axis.Horizontal ? Axis.Vertical : Axis.Horizontal;

    public double HoldSeconds => Ticks.ToSeconds(Back.Peak - Out.Peak);

    public double OnsetSeconds => Ticks.ToSignalSeconds(Start);

    public static Movement Alone(MovementKind kind, Axis axis, Stroke stroke, long due) =>
        new(kind, axis, stroke, new Stroke(stroke.End, stroke.End, stroke.End, 0), due);

    public bool Overlaps(in Movement other) => Start < other.End && other.Start < End;
}
