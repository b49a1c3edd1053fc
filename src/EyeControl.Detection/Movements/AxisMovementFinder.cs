using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Movements;

/// <summary>Pairs each stroke on one axis with the earlier ones that it might undo.</summary>
internal sealed class AxisMovementFinder(MotionHistory history, Axis axis, MovementSettings settings)
{
    private const int RememberedStrokes = 64;
    private const int MostPartners = 3;
    private const double LargestSizeRatio = 4;

    private readonly StrokeFinder _finder = new(
        history,
        axis,
        (axis == Axis.Horizontal ? settings.SlowestHorizontal : settings.SlowestVertical) / Ticks.PerSecond
    );
    private readonly Stroke[] _strokes = new Stroke[RememberedStrokes];
    private readonly int _longestHoldTicks = Ticks.FromSeconds(settings.LongestHoldSeconds);

    // The wait shows whether the eyes come to rest. A horizontal saccade cannot be half of a blink, and needs less.
    private readonly int _settleTicks =
        settings.LongestHoldSeconds > 0 ? (int)Lab.Knob("settle", 14)
        : axis == Axis.Horizontal ? (int)Lab.Knob("ssettle", 6)
        : 22;
    private long _foundCount;
    private long _offeredCount;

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
        while (_offeredCount < _foundCount && StrokeAt(_offeredCount).End + _settleTicks <= history.Now)
        {
            if (settings.OffersSingleStrokes)
            {
                due.Add(Movement.Alone(MovementKind.OneWay, axis, StrokeAt(_offeredCount), history.Now));
            }
            OfferPairs(_offeredCount++, due);
        }
    }

    /// <summary>A large look is often made in two jumps. They are offered as one stroke as well.</summary>
    private static bool Continues(in Stroke first, in Stroke second)
    {
        var LongestPauseTicks = Lab.Knob("pause", 10);
        var SmallestShare = Lab.Knob("mshare", 0.3);
        return first.Step * second.Step > 0
            && second.Start - first.End <= LongestPauseTicks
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
