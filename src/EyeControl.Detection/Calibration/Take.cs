using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Calibration;

/// <summary>One calibration recording as motion, with its cues and every movement that the live detector would be offered.</summary>
internal sealed class Take
{
    public Take(Motion[] motions, IReadOnlyList<CueWindow> cues, MovementSettings settings)
    {
        (Motions, Cues) = (motions, cues);
        History = new MotionHistory(motions.Length + Ticks.PerSecond);
        var finder = new MovementFinder(History, settings);
        var movements = new List<Movement>();
        foreach (var motion in motions)
        {
            movements.AddRange(finder.Advance(motion));
        }
        Movements = movements;
    }

    public Motion[] Motions { get; }

    public IReadOnlyList<CueWindow> Cues { get; }

    public MotionHistory History { get; }

    /// <summary>In the order in which they fall due.</summary>
    public IReadOnlyList<Movement> Movements { get; }

    public Take With(MovementSettings settings) => new(Motions, Cues, settings);

    public IEnumerable<Movement> Answering(CueWindow cue) => Movements.Where(movement => cue.Holds(movement.Start));

    public bool IsUnscored(long tick) => Cues.Any(cue => cue.IsUnscored && cue.HoldsExactly(tick));

    public MovementFeatures Measure(in Movement movement, long contextStart = 0) =>
        new MovementFeatures().Measure(History, movement, contextStart);

    /// <summary>The size of the speed at every tick, in glances a second.</summary>
    public IEnumerable<double> Speeds(Axis axis) =>
        Enumerable
            .Range(0, Math.Max(0, Motions.Length - MotionHistory.SpeedLagTicks))
            .Select(tick => Math.Abs(History.Speed(axis, tick)) * Ticks.PerSecond);
}
