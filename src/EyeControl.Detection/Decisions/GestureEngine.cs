using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Turns motion into gestures. Each stretch of motion is spent on one gesture at most, so a return is never another.</summary>
internal sealed class GestureEngine
{
    private const int HistoryTicks = 6 * Ticks.PerSecond;
    private const int RestAfterGlanceTicks = 12;
    private const int RestAfterDisturbanceTicks = 20;
    private const int CorrectionTicks = 20;
    private const int RestAfterRaiseTicks = 60;
    private const int RestAfterMuscleTicks = 25;
    private const int LongestRaiseTicks = 5 * Ticks.PerSecond;

    // A look down that starts within a blink falls this much farther than the lids rose.
    private const double BlinkOvershootRatio = 1.4;

    // A glance that is refused this narrowly still has a return, which must not start the opposite command.
    private const double NearMissLogOdds = -2;

    private readonly IDetectionListener _listener;
    private readonly MovementFeatures _features = new();
    private readonly BlinkGrouper _blinks;
    private readonly long[] _distrustedUntil = [-1, -1];
    private MovementFinder _finder;
    private Tuning _tuning;
    private long _spentUntil = -1;
    private long _contextStart;
    private long _raiseDeadline = -1;
    private Movement _lastBlink;
    private Movement _lastSaccade;
    private Stroke _lastReturn;

    public GestureEngine(DetectionProfile profile, IMovementClassifier classifier, IDetectionListener listener)
    {
        _listener = listener;
        _blinks = new BlinkGrouper(History, listener);
        _finder = new MovementFinder(History, profile.Movements);
        _tuning = new Tuning(profile, classifier);
    }

    public MotionHistory History { get; } = new(HistoryTicks);

    public GainTracker Gain { get; private set; } = new();

    /// <summary>Forgets what it has learned of the gain, because a new calibration has taken over.</summary>
    public void StartAfresh()
    {
        Gain = new GainTracker();
        Distrust();
    }

    public void Retune(DetectionProfile profile, IMovementClassifier classifier)
    {
        if (profile.Movements != _tuning.Profile.Movements)
        {
            _finder = new MovementFinder(History, profile.Movements);
        }
        _tuning = new Tuning(profile, classifier);
    }

    /// <summary>Discards whatever is under way: no movement that began before now becomes a gesture.</summary>
    public void Distrust()
    {
        _spentUntil = Math.Max(_spentUntil, History.Now);
        _contextStart = History.Now;
        _blinks.Forget();
    }

    /// <summary>The same for one axis, after a disturbance that the other hardly felt.</summary>
    public void Distrust(Axis axis)
    {
        _distrustedUntil[(int)axis] = History.Now + RestAfterDisturbanceTicks;
        _blinks.Forget();
    }

    public void Push(in Motion motion, double nowSeconds)
    {
        var movements = _finder.Advance(Gain.Correct(motion));
        if (History.Now < _raiseDeadline)
        {
            WaitForRelease();
        }
        if (!movements.IsEmpty && Judge(movements) is { } verdict)
        {
            Accept(verdict, nowSeconds);
        }
        _blinks.Advance(_tuning.Profile, nowSeconds);
    }

    /// <summary>Letting the eyebrows down drags the skin too, and belongs to the raise.</summary>
    private void WaitForRelease()
    {
        if (_finder.IsMuscleActive)
        {
            _contextStart = _spentUntil = Math.Max(_spentUntil, History.Now + RestAfterMuscleTicks);
        }
        else if (History.Now > _spentUntil)
        {
            _raiseDeadline = -1;
        }
    }

    private Verdict? Judge(ReadOnlySpan<Movement> movements)
    {
        Verdict? best = null;
        var bestMargin = 0.0;
        foreach (ref readonly var movement in movements)
        {
            if (
                movement.Start < Math.Max(_spentUntil, _distrustedUntil[(int)movement.Axis])
                || movement.Out == _lastReturn
                || IsPartOfLastBlink(movement)
                || CorrectsLastSaccade(movement)
            )
            {
                continue;
            }
            _features.Measure(History, movement, _contextStart);
            foreach (var (gesture, threshold, eagerness) in _tuning.Choices)
            {
                var isOpen =
                    threshold.Admits(movement)
                    && (gesture != Gesture.Blink || movement.Out.Peak > _lastBlink.Back.Peak);
                var odds = isOpen ? _tuning.Classifier.LogOdds(gesture, movement, _features) : double.NegativeInfinity;
                if (odds > NearMissLogOdds && gesture.IsGlance() && movement.Kind == MovementKind.OutAndBack)
                {
                    _lastReturn = movement.Back;
                }
                if (odds + eagerness > bestMargin)
                {
                    (best, bestMargin) = (new Verdict(gesture, movement, odds), odds + eagerness);
                }
            }
        }
        return best;
    }

    private bool IsPartOfLastBlink(in Movement movement) =>
        movement.Kind != MovementKind.Burst
        && movement.Out == _lastBlink.Back
        && movement.Out.Size < BlinkOvershootRatio * _lastBlink.Out.Size;

    /// <summary>A saccade that falls short is followed by a smaller one, and the two are one look.</summary>
    private bool CorrectsLastSaccade(in Movement movement) =>
        movement.Start - _lastSaccade.End < CorrectionTicks
        && movement.DirectionOf() == _lastSaccade.DirectionOf()
        && movement.Out.Size < _lastSaccade.Out.Size;

    private void Accept(in Verdict verdict, double nowSeconds)
    {
        var movement = verdict.Movement;
        var typicalSize = _tuning.Profile.Thresholds[verdict.Gesture].TypicalSize;
        if (verdict.Gesture == Gesture.Blink)
        {
            _lastBlink = movement;
            Gain.LearnFromBlink(movement, typicalSize);
            _blinks.Add(verdict, _tuning.Profile, nowSeconds);
            return;
        }
        if (_tuning.Profile.Saccades)
        {
            (_spentUntil, _lastSaccade) = (movement.End - 1, movement);
            var (horizontal, vertical) = (
                History.Shift(Axis.Horizontal, movement.Start - 1, movement.End + 1),
                History.Shift(Axis.Vertical, movement.Start - 1, movement.End + 1)
            );
            _listener.OnSaccade(new Saccade(verdict.ToEvent(nowSeconds), horizontal, vertical));
            return;
        }
        _contextStart = movement.End;
        if (verdict.Gesture == Gesture.Frontalis)
        {
            (_spentUntil, _raiseDeadline) = (movement.End + RestAfterRaiseTicks, movement.End + LongestRaiseTicks);
        }
        else
        {
            _spentUntil = movement.End + RestAfterGlanceTicks;
            Gain.LearnFromGesture(movement, typicalSize);
        }
        _blinks.ReportPlainBlinks(nowSeconds);
        _listener.OnGesture(verdict.ToEvent(nowSeconds));
    }

    private sealed record Tuning(DetectionProfile Profile, IMovementClassifier Classifier)
    {
        public (Gesture Gesture, GestureThreshold Threshold, double EagernessLogOdds)[] Choices { get; } =
        [
            .. Profile
                .Thresholds.Where(entry => entry.Key == Gesture.Blink || Profile.Gestures.Contains(entry.Key))
                .OrderBy(entry => entry.Key)
                .Select(entry => (entry.Key, entry.Value, Profile.EagernessLogOdds(entry.Key))),
        ];
    }
}
