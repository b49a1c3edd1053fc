using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Turns motion into gestures. Each stretch of motion is spent on one gesture at most, so a return is never another.</summary>
internal sealed class GestureEngine
{
    private const int HistoryTicks = 6 * Ticks.PerSecond;

    // A glance that is refused this narrowly, or is not wanted, still has a return, which must not start the opposite command.
    private const double NearMissLogOdds = -2;

    private readonly IDetectionListener _listener;
    private readonly MovementFeatures _features = new();
    private readonly BlinkGrouper _blinks;
    private readonly SpentMotion _spent = new();
    private MovementFinder _finder;
    private Tuning _tuning;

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
        _spent.DoubtAll(History.Now);
        _blinks.Forget();
    }

    /// <summary>The same for one axis, after a disturbance that the other hardly felt.</summary>
    public void Distrust(Axis axis)
    {
        _spent.Doubt(axis, History.Now);
        _blinks.Forget();
    }

    public void Push(in Motion motion, double nowSeconds)
    {
        var movements = _finder.Advance(Gain.Correct(motion));
        _spent.FollowRaise(History.Now, _finder.IsMuscleActive);
        if (!movements.IsEmpty && Judge(movements) is { } verdict)
        {
            Accept(verdict, nowSeconds);
        }
        _blinks.Advance(_tuning.Profile, nowSeconds);
    }

    private Verdict? Judge(ReadOnlySpan<Movement> movements)
    {
        Verdict? best = null;
        var bestMargin = 0.0;
        foreach (ref readonly var movement in movements)
        {
            if (_spent.Covers(movement))
            {
                continue;
            }
            _features.Measure(History, movement, _spent.ContextStart);
            foreach (var candidate in _tuning.Candidates)
            {
                var isAdmitted = candidate.Threshold.Admits(movement);
                if (
                    !(isAdmitted || candidate.Mirrors(movement))
                    || (candidate.Gesture == Gesture.Blink && _spent.OverlapsLastBlink(movement))
                )
                {
                    continue;
                }
                var odds = _tuning.Classifier.LogOdds(candidate.Gesture, movement, _features);
                if (
                    odds > NearMissLogOdds
                    && candidate.Gesture != Gesture.Blink
                    && movement.Kind == MovementKind.OutAndBack
                )
                {
                    _spent.SpendReturn(movement);
                }
                if (
                    isAdmitted
                    && candidate.IsWanted
                    && !_spent.Doubts(movement)
                    && odds + candidate.EagernessLogOdds > bestMargin
                )
                {
                    (best, bestMargin) = (
                        new Verdict(candidate.Gesture, movement, odds),
                        odds + candidate.EagernessLogOdds
                    );
                }
            }
        }
        return best;
    }

    private void Accept(in Verdict verdict, double nowSeconds)
    {
        _spent.Spend(verdict);
        Gain.Learn(verdict, _tuning.Profile.Thresholds[verdict.Gesture].TypicalSize);
        if (verdict.Gesture == Gesture.Blink)
        {
            _blinks.Add(verdict, _tuning.Profile, nowSeconds);
        }
        else if (verdict.IsSaccade)
        {
            var (from, to) = (verdict.Movement.Start - 1, verdict.Movement.End + 1);
            _listener.OnSaccade(
                new Saccade(
                    verdict.ToEvent(nowSeconds),
                    History.Shift(Axis.Horizontal, from, to),
                    History.Shift(Axis.Vertical, from, to)
                )
            );
        }
        else
        {
            _blinks.ReportPlainBlinks(nowSeconds);
            _listener.OnGesture(verdict.ToEvent(nowSeconds));
        }
    }

    private sealed record Tuning(DetectionProfile Profile, IMovementClassifier Classifier)
    {
        public Candidate[] Candidates { get; } =
        [.. Profile.Thresholds.Keys.Order().Select(gesture => new Candidate(Profile, gesture))];
    }
}
