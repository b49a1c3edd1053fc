using System.Numerics;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>The last seconds of motion, as running sums that answer questions about any span at once.</summary>
internal sealed class MotionHistory
{
    /// <summary>Speed is smoothed both ways, so it is known only this many ticks later.</summary>
    public const int SpeedLagTicks = 3;

    private readonly Track[] _tracks;
    private readonly double[] _muscleSums;
    private readonly long _mask;

    public MotionHistory(int capacityTicks)
    {
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)capacityTicks + 16);
        _tracks = [new(length), new(length)];
        _muscleSums = new double[length];
        _mask = length - 1;
    }

    /// <summary>The latest tick; -1 before the first.</summary>
    public long Now { get; private set; } = -1;

    public void Add(in Motion motion)
    {
        Now++;
        Add(_tracks[0], motion.Horizontal);
        Add(_tracks[1], motion.Vertical);
        _muscleSums[Now & _mask] = _muscleSums[(Now - 1) & _mask] + Math.Sqrt(motion.MusclePower);
    }

    /// <summary>Where the eyes point. Only differences mean anything.</summary>
    public double Position(Axis axis, long tick) => _tracks[(int)axis].Positions[Slot(tick)];

    public double Shift(Axis axis, long from, long to) => Position(axis, to) - Position(axis, from);

    /// <summary>Smoothed, signed speed in glances a tick.</summary>
    public double Speed(Axis axis, long tick) => _tracks[(int)axis].Speeds[Slot(tick)];

    /// <summary>The distance travelled, whichever way.</summary>
    public double Path(Axis axis, long from, long to) =>
        to <= from ? 0 : _tracks[(int)axis].Paths[Slot(to)] - _tracks[(int)axis].Paths[Slot(from)];

    /// <summary>The mean muscle level, which is about 1 at rest.</summary>
    public double Muscle(long from, long to)
    {
        from = Math.Max(from, 0);
        return to <= from ? 1 : (_muscleSums[Slot(to)] - _muscleSums[Slot(from)]) / (to - from);
    }

    /// <summary>The distance between the two farthest positions.</summary>
    public double Range(Axis axis, long from, long to)
    {
        double lowest = double.MaxValue,
            highest = double.MinValue;
        for (var tick = from; tick <= Math.Max(from, to); tick++)
        {
            lowest = double.MinNative(lowest, Position(axis, tick));
            highest = double.MaxNative(highest, Position(axis, tick));
        }
        return highest - lowest;
    }

    private void Add(Track track, double step)
    {
        var positions = track.Positions;
        positions[Now & _mask] = positions[(Now - 1) & _mask] + step;
        var difference = 0.0;
        for (var back = 0; back < 4; back++)
        {
            difference += positions[(Now - back) & _mask] - positions[(Now - back - 4) & _mask];
        }
        var centre = Now - SpeedLagTicks;
        track.Speeds[centre & _mask] = difference / 16;
        track.Paths[centre & _mask] = track.Paths[(centre - 1) & _mask] + Math.Abs(difference / 16);
    }

    private long Slot(long tick) => Math.Max(tick, 0) & _mask;

    private sealed class Track(int length)
    {
        public double[] Positions { get; } = new double[length];

        public double[] Speeds { get; } = new double[length];

        public double[] Paths { get; } = new double[length];
    }
}
