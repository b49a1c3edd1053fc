using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Remembers which motion is already accounted for, so that none of it serves a second gesture.</summary>
internal sealed class SpentMotion
{
    private const int RestAfterGlanceTicks = 12;
    private const int RestAfterDisturbanceTicks = 20;
    private const int RestAfterRaiseTicks = 60;
    private const int RestAfterMuscleTicks = 25;
    private const int LongestRaiseTicks = 5 * Ticks.PerSecond;
    private const int CorrectionTicks = 20;

    // A look down that starts within a blink falls this much farther than the lids rose.
    private const double BlinkOvershootRatio = 1.4;

    private readonly long[] _doubtedUntil = [-1, -1];
    private long _spentUntil = -1;
    private long _raiseDeadline = -1;
    private Movement _lastBlink;
    private Movement _lastSaccade;
    private Stroke _lastReturn;
    private long _lastDoubtedTicks;

    /// <summary>Where the last command or disturbance ended. What came before says nothing about the next movement.</summary>
    public long ContextStart { get; private set; }

    public bool Covers(in Movement movement) =>
        movement.Start < _spentUntil
        || StartsWithLastReturn(movement)
        || EndsLastBlink(movement)
        || CorrectsLastSaccade(movement);

    public bool OverlapsLastBlink(in Movement movement) => movement.Out.Peak <= _lastBlink.Back.Peak;

    /// <summary>It began in a bad signal, so it is no gesture. It is still judged, or its return would start one.</summary>
    public bool Doubts(in Movement movement) => movement.Start < _doubtedUntil[(int)movement.Axis];

    public void Doubt(Axis axis, long now) => _doubtedUntil[(int)axis] = now + RestAfterDisturbanceTicks;

    public void DoubtAll(long now)
    {
        Doubt(Axis.Horizontal, now);
        Doubt(Axis.Vertical, now);
        ContextStart = Math.Max(ContextStart, now);
    }

    public void SpendReturn(in Movement glance) =>
        (_lastReturn, _lastDoubtedTicks) = (glance.Back, Doubts(glance) ? glance.End - glance.Start : 0);

    public void Spend(in Verdict verdict)
    {
        var movement = verdict.Movement;
        if (verdict.Gesture == Gesture.Blink)
        {
            _lastBlink = movement;
        }
        else if (verdict.IsSaccade)
        {
            SpendUntil(movement.End - 1);
            _lastSaccade = movement;
        }
        else
        {
            var isRaise = verdict.Gesture == Gesture.Frontalis;
            SpendUntil(movement.End + (isRaise ? RestAfterRaiseTicks : RestAfterGlanceTicks));
            ContextStart = movement.End;
            _raiseDeadline = isRaise ? movement.End + LongestRaiseTicks : -1;
        }
    }

    /// <summary>A raise lasts until the muscle lets go, and that drags the skin too.</summary>
    public void FollowRaise(long now, bool isMuscleActive)
    {
        if (now < _raiseDeadline && isMuscleActive)
        {
            SpendUntil(ContextStart = now + RestAfterMuscleTicks);
        }
        else if (now > _spentUntil)
        {
            _raiseDeadline = -1;
        }
    }

    private void SpendUntil(long tick) => _spentUntil = Math.Max(_spentUntil, tick);

    /// <summary>
    /// A pair that began in a bad signal may be the rest between two glances, and its "return" the start of the second.
    /// Of two pairs that share a stroke, the briefer is then the glance.
    /// </summary>
    private bool StartsWithLastReturn(in Movement movement) =>
        movement.Out == _lastReturn
        && !(movement.Kind == MovementKind.OutAndBack && movement.End - movement.Start < _lastDoubtedTicks);

    private bool EndsLastBlink(in Movement movement) =>
        movement.Out == _lastBlink.Back && movement.Out.Size < BlinkOvershootRatio * _lastBlink.Out.Size;

    /// <summary>A saccade that falls short is followed by a smaller one, and the two are one look.</summary>
    private bool CorrectsLastSaccade(in Movement movement) =>
        movement.Start - _lastSaccade.End < CorrectionTicks
        && movement.DirectionOf() == _lastSaccade.DirectionOf()
        && movement.Out.Size < _lastSaccade.Out.Size;
}
