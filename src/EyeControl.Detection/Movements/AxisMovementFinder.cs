using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>Pairs each stroke on one axis with the earlier ones that it might undo.</summary>
internal sealed class AxisMovementFinder(MotionHistory history, Axis axis, MovementSettings settings)
{
    private const int RememberedStrokes = 64;
    private const int MostPartners = 3;
    private const double LargestSizeRatio = 4;

    // The wait after a stroke shows whether the eyes came to rest. A vertical saccade may yet turn out to be half of a
    // blink, and the first tug of a raise looks like a head movement until the rest has followed.
    private const int PairSettleTicks = 14;
    private const int HorizontalSaccadeSettleTicks = 6;
    private const int VerticalSaccadeSettleTicks = 22;
    private const int RaiseSettleTicks = 35;

    private readonly StrokeFinder _finder = new(
        history,
        axis,
        (axis == Axis.Horizontal ? settings.SlowestHorizontal : settings.SlowestVertical) / Ticks.PerSecond
    );
    private readonly Stroke[] _strokes = new Stroke[RememberedStrokes];
    private readonly int _longestHoldTicks = Ticks.FromSeconds(settings.LongestHoldSeconds);

    private readonly int _singleSettleTicks =
        settings.LongestHoldSeconds > 0 ? RaiseSettleTicks
        : axis == Axis.Horizontal ? HorizontalSaccadeSettleTicks
        : VerticalSaccadeSettleTicks;
    private long _foundCount;
    private long _pairedCount;
    private long _singledCount;

    public void Advance(List<Movement> due)
    {
        if (_finder.Advance(out var stroke))
        {
            var previous = StrokeAt(Math.Max(_foundCount - 1, 0));
            _strokes[_foundCount++ % RememberedStrokes] = stroke;
            if (_longestHoldTicks > 0 && Continues(previous, stroke))
            {
                var peak = previous.Size > stroke.Size ? previous.Peak : stroke.Peak;
                _strokes[_foundCount++ % RememberedStrokes] = new Stroke(
                    previous.Start,
                    peak,
                    stroke.End,
                    previous.Step + stroke.Step
                );
            }
        }
        while (IsDue(_pairedCount, PairSettleTicks))
        {
            OfferPairs(_pairedCount++, due);
        }
        while (settings.OffersSingleStrokes && IsDue(_singledCount, _singleSettleTicks))
        {
            due.Add(Movement.Alone(MovementKind.OneWay, axis, StrokeAt(_singledCount++), history.Now));
        }
    }

    private bool IsDue(long index, int settleTicks) =>
        index < _foundCount && StrokeAt(index).End + settleTicks <= history.Now;

    /// <summary>A large look is often made in two jumps. They are offered as one stroke as well.</summary>
    private bool Continues(in Stroke first, in Stroke second)
    {
        const int LongestPauseTicks = 10;
        const double SmallestShare = 0.3;
        const double LargestLogSpeedRatio = 1;
        return first.Step * second.Step > 0
            && second.Start - first.End <= LongestPauseTicks
            && Math.Abs(Math.Log(history.Speed(axis, first.Peak) / history.Speed(axis, second.Peak)))
                < LargestLogSpeedRatio
            && Math.Min(first.Size, second.Size) > SmallestShare * Math.Max(first.Size, second.Size);
    }

    /// <summary>Going back in time, a partner is offered only if no nearer one is clearly larger.</summary>
    private void OfferPairs(long backIndex, List<Movement> due)
    {
        const double RivalShare = 0.7;
        var back = StrokeAt(backIndex);
        var (smallest, offered) = (back.Size / LargestSizeRatio, 0);
        for (
            var index = backIndex - 1;
            index >= Math.Max(0, _foundCount - RememberedStrokes) && offered < MostPartners;
            index--
        )
        {
            var partner = StrokeAt(index);
            if (back.Peak - partner.Peak > _longestHoldTicks)
            {
                return;
            }
            if (
                partner.Step * back.Step < 0
                && partner.Peak < back.Start
                && partner.Size > smallest
                && partner.Size < LargestSizeRatio * back.Size
            )
            {
                due.Add(new Movement(MovementKind.OutAndBack, axis, partner, back, history.Now));
                smallest = Math.Max(smallest, RivalShare * Math.Min(partner.Size, back.Size));
                offered++;
            }
        }
    }

    private Stroke StrokeAt(long index) => _strokes[index % RememberedStrokes];
}
