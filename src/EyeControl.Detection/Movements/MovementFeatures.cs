using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>The measurements of one movement. They are always finite, and all that a classifier sees.</summary>
internal sealed class MovementFeatures
{
    public static readonly int Count = Enum.GetValues<Feature>().Length;

    private const int BeforeTicks = 25;
    private const int EarlierTicks = 120;
    private const int MarginTicks = 4;
    private const double Smallest = 1e-3;
    private const double LargestValue = 100;

    private static readonly Feature[] LogsOfSize =
    [
        Feature.LogSize,
        Feature.LogBackSize,
        Feature.LogRange,
        Feature.LogPeakSpeed,
        Feature.LogLastingSize,
    ];

    public float[] Values { get; } = new float[Count];

    public double this[Feature feature]
    {
        get => Values[(int)feature];
        set => Values[(int)feature] = (float)Math.Clamp(value, -LargestValue, LargestValue);
    }

    /// <summary>The logarithm of the mean size of the two strokes.</summary>
    public double LogPairSize => (this[Feature.LogSize] + this[Feature.LogBackSize]) / 2;

    /// <summary>How far the other axis went out and came back with the movement, as a share.</summary>
    public double Sideways => (this[Feature.SideOutShare] - this[Feature.SideBackShare]) / 2;

    /// <summary>How far the eyes strayed while they were held, or missed their starting point, as a share.</summary>
    public double Wander => Math.Max(this[Feature.HoldPathShare] / 2, Math.Abs(this[Feature.NetShiftShare]));

    public MovementFeatures Copy()
    {
        var copy = new MovementFeatures();
        Values.CopyTo(copy.Values, 0);
        return copy;
    }

    /// <summary>The same movement made this many times as large.</summary>
    public MovementFeatures Scaled(double factor)
    {
        var copy = Copy();
        foreach (var feature in LogsOfSize)
        {
            copy[feature] += Math.Log(factor);
        }
        copy[Feature.HorizontalStep] *= factor;
        copy[Feature.VerticalStep] *= factor;
        copy[Feature.LogMusclePerSize] -= Math.Log(factor);
        return copy;
    }

    /// <summary>Measures a movement, ignoring what came before <paramref name="contextStart"/>, such as the last gesture.</summary>
    public MovementFeatures Measure(MotionHistory history, in Movement movement, long contextStart)
    {
        var size = Math.Max(movement.Out.Size, Smallest);
        var known = movement.Due - MotionHistory.SpeedLagTicks;
        contextStart = Math.Min(contextStart, movement.Start);
        MeasureStrokes(history, movement, size);
        MeasureHold(history, movement, size);
        MeasureSurroundings(history, movement, size, contextStart, known);
        MeasureMuscle(history, movement, known);
        return this;
    }

    private void MeasureStrokes(MotionHistory history, in Movement movement, double size)
    {
        var (axis, side, first, back) = (movement.Axis, movement.SideAxis, movement.Out, movement.Back);
        var isStroke = movement.Kind != MovementKind.Burst;
        var isPair = movement.Kind == MovementKind.OutAndBack;
        var peakSpeed = Math.Abs(history.Speed(axis, first.Peak)) * Ticks.PerSecond;
        var backSpeed = Math.Abs(history.Speed(axis, back.Peak)) * Ticks.PerSecond;
        this[Feature.Kind] = (int)movement.Kind;
        this[Feature.HorizontalStep] = isStroke && axis == Axis.Horizontal ? first.Step : 0;
        this[Feature.VerticalStep] = isStroke && axis == Axis.Vertical ? first.Step : 0;
        this[Feature.LogSize] = Log(size);
        this[Feature.LogBackSize] = Log(back.Size);
        this[Feature.LogReturnRatio] = Log(back.Size / size);
        this[Feature.LogHoldSeconds] = Log(movement.HoldSeconds);
        this[Feature.LogPeakSpeed] = isStroke ? Log(peakSpeed) : 0;
        this[Feature.LogOutSeconds] = isStroke ? Log(size) - Log(peakSpeed) : 0;
        this[Feature.LogBackSeconds] = isPair ? Log(back.Size) - Log(backSpeed) : 0;
        this[Feature.SideOutShare] = history.Shift(side, first.Start, first.End) / size;
        this[Feature.SideBackShare] = history.Shift(side, back.Start, back.End) / size;
        this[Feature.SidePathShare] = history.Path(side, movement.Start, movement.End) / size;
    }

    private void MeasureHold(MotionHistory history, in Movement movement, double size)
    {
        var (axis, from, to) = (movement.Axis, movement.Out.End, Math.Max(movement.Out.End, movement.Back.Start));
        var middle = (from + to) / 2;
        this[Feature.HoldPathShare] = history.Path(axis, from, to) / size;
        this[Feature.HoldShiftShare] = movement.Sign * history.Shift(axis, from, to) / size;
        this[Feature.MiddleShare] = movement.Sign * history.Shift(axis, movement.Start, middle) / size;
        this[Feature.MiddleSideShare] = history.Shift(movement.SideAxis, movement.Start, middle) / size;
    }

    private void MeasureSurroundings(
        MotionHistory history,
        in Movement movement,
        double size,
        long contextStart,
        long known
    )
    {
        var (axis, start, end, along) = (movement.Axis, movement.Start, movement.End, movement.Sign / size);
        var before = Math.Max(contextStart, start - BeforeTicks);
        var earlier = Math.Max(contextStart, start - EarlierTicks);
        var lasting =
            MeanPosition(history, axis, end, movement.Due)
            - MeanPosition(history, axis, Math.Max(contextStart, start - 10), start);
        this[Feature.BeforePathShare] =
            (history.Path(axis, before, start) + history.Path(movement.SideAxis, before, start)) / size;
        this[Feature.BeforeShiftShare] = along * history.Shift(axis, before, start);
        this[Feature.EarlierShiftShare] = along * history.Shift(axis, earlier, start);
        this[Feature.NetShiftShare] = along * lasting;
        this[Feature.LogLastingSize] = Log(movement.Sign * lasting);
        this[Feature.AfterShiftShare] = along * history.Shift(axis, end, movement.Due);
        this[Feature.AfterSideShare] = history.Shift(movement.SideAxis, end, movement.Due) / size;
        this[Feature.LogRange] = Log(
            history.Range(Axis.Horizontal, before, known) + history.Range(Axis.Vertical, before, known)
        );
    }

    private void MeasureMuscle(MotionHistory history, in Movement movement, long known)
    {
        var during = Log(history.Muscle(movement.Start, movement.End));
        this[Feature.LogMuscle] = during;
        this[Feature.LogMuscleRise] =
            during - Log(history.Muscle(movement.Start - 2 * BeforeTicks, movement.Start - MarginTicks));
        this[Feature.LogMuscleAtEnd] = Log(history.Muscle(known - 2 * MarginTicks, movement.Due));
        this[Feature.LogMusclePerSize] = during - this[Feature.LogRange];
    }

    private static double MeanPosition(MotionHistory history, Axis axis, long from, long to)
    {
        var sum = 0.0;
        for (var tick = from; tick <= to; tick++)
        {
            sum += history.Position(axis, tick);
        }
        return sum / (to - from + 1);
    }

    private static double Log(double value) => Math.Log(Math.Max(value, Smallest));
}
