using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Reports the start of an eyebrow raise, and eyes that stay shut longer than a blink, without any classifier.</summary>
internal sealed class ReflexDetector
{
    private const int MuscleTicks = 5;
    private const double UncalibratedMuscleLevel = 5;
    private const int DragTicks = 15;
    private const int ClosingTicks = 14;
    private const int StayShutTicks = 20;
    private const double ShutShare = 0.55;
    private const int QuietTicks = 30;
    private const int GlanceTicks = 100;
    private const int BlinkTicks = 30;
    private const double EarlyMuscleShare = 0.6;
    private const double ClearOfRestLevel = 2.2;

    private readonly MotionHistory _history;
    private readonly double _muscleLevel;
    private readonly double _earlyMuscleLevel;
    private readonly double _dragSize;
    private readonly double _shutSize = double.PositiveInfinity;
    private readonly Axis _shutAxis;
    private readonly int _shutSign;
    private long _lastRaised = long.MinValue / 2;
    private long _lastTense = long.MinValue / 2;
    private long _lastRaiseReported = long.MinValue / 2;
    private long _lastShut = long.MinValue / 2;
    private long? _closedAt;
    private double _openHeight;

    public ReflexDetector(MotionHistory history, DetectionProfile profile, bool hasMuscleChannel)
    {
        _history = history;
        var raise = profile.Thresholds.GetValueOrDefault(Gesture.Frontalis);
        _muscleLevel = profile.Movements.BurstLevel
            ?? (hasMuscleChannel ? UncalibratedMuscleLevel : double.PositiveInfinity);
        _earlyMuscleLevel = Math.Max(EarlyMuscleShare * _muscleLevel, Math.Min(_muscleLevel, ClearOfRestLevel));
        _dragSize = raise?.SmallestSize ?? double.PositiveInfinity;
        var shut = profile.Thresholds.GetValueOrDefault(Gesture.LongBlink)
            ?? profile.Thresholds.GetValueOrDefault(Gesture.Blink);
        if (shut is not null)
        {
            // Most glances up pass this too. Telling them apart would cost the margin that a weak closing needs.
            _shutSize = ShutShare * shut.TypicalSize;
            _shutAxis = shut.Direction.AxisOf();
            _shutSign = shut.Direction is Direction.Right or Direction.Up ? 1 : -1;
        }
    }

    /// <summary>Looks at the newest tick. A movement that goes on is reported once.</summary>
    public Reflex? Advance()
    {
        // A lower level sees a gentle raise sooner; the full one still sees a raise out of a lasting frown.
        var isNewlyTense = AreEyebrowsRising(_earlyMuscleLevel) && IsNew(ref _lastTense);
        var isNewlyRaised = AreEyebrowsRising(_muscleLevel) && IsNew(ref _lastRaised);
        var isNewRaise = (isNewlyTense || isNewlyRaised) && IsNew(ref _lastRaiseReported);
        var isNewShut = HaveEyesStayedShut() && IsNew(ref _lastShut);
        return isNewRaise ? Reflex.EyebrowsRaised
            : isNewShut ? Reflex.EyesShut
            : null;
    }

    private bool IsNew(ref long lastSeen)
    {
        var isNew = _history.Now - lastSeen > QuietTicks;
        lastSeen = _history.Now;
        return isNew;
    }

    private bool AreEyebrowsRising(double muscleLevel)
    {
        var now = _history.Now;
        // Both halves must be active: the sharp edge of a saccade leaks into the muscle band, but only for a moment.
        var muscle = Math.Min(
            _history.Muscle(now - 2 * MuscleTicks, now - MuscleTicks),
            _history.Muscle(now - MuscleTicks, now)
        );
        var drag =
            Math.Abs(_history.Shift(Axis.Vertical, now - DragTicks, now))
            + Math.Abs(_history.Shift(Axis.Horizontal, now - DragTicks, now));
        return muscle > muscleLevel || drag > _dragSize;
    }

    // The highest level held lately, so that the return from a glance down is no closing. A blink is too brief to count.
    private double OpenHeightBefore(long tick)
    {
        var highest = HeightAt(tick);
        for (var earlier = tick - GlanceTicks; earlier < tick; earlier += 5)
        {
            highest = Math.Max(highest, Math.Min(HeightAt(earlier), HeightAt(earlier - BlinkTicks)));
        }
        return highest;
    }

    private double HeightAt(long tick) => _shutSign * _history.Position(_shutAxis, tick);

    private bool HaveEyesStayedShut()
    {
        var now = _history.Now;
        var height = HeightAt(now);
        if (_closedAt is not { } closedAt)
        {
            _openHeight = OpenHeightBefore(now - ClosingTicks);
            _closedAt = height - _openHeight > ShutShare * _shutSize ? now : null;
            return false;
        }
        var isDue = now - closedAt >= StayShutTicks;
        if (height - _openHeight < ShutShare * _shutSize / 2 || now - closedAt > StayShutTicks + QuietTicks)
        {
            _closedAt = null;
        }
        return isDue && height - _openHeight > _shutSize;
    }
}
