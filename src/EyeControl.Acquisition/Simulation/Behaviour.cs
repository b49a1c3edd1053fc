using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Simulation;

/// <summary>What the simulated person does between gestures.</summary>
internal enum Activity
{
    /// <summary>Watches one place on the screen.</summary>
    Resting,
    Reading,
    LookingAround,
}

/// <summary>Decides what the face does next: what was asked for when it is due, and ordinary looking and blinking between.</summary>
internal sealed class Behaviour(Face face, PersonTraits traits, Dice dice)
{
    private const double StillBeforeGestureSeconds = 0.8;
    private const double StillAfterGestureSeconds = 0.9;
    private const double ShortestBlinkIntervalSeconds = 1.5;
    private const int MostRemembered = 10_000;

    private readonly Movements _movements = new(face, traits, dice);
    private readonly List<Request> _requests = [];
    private readonly Queue<(double Seconds, Activity Activity)> _activityChanges = new();
    private readonly Queue<Annotation> _performed = new();
    private double _busyUntil;
    private double _gestureEnd = double.NegativeInfinity;
    private double _blinkEnd;
    private double _nextLook = 0.5;
    private double _nextBlink = traits.BlinkIntervalSeconds;

    public Activity Activity { get; set; }

    public bool IsIdleAt(double timeSeconds) => _requests.Count == 0 && timeSeconds >= _gestureEnd;

    public double RestedSecondsAt(double timeSeconds) =>
        _requests.Count > 0 ? 0 : Math.Max(0, timeSeconds - Math.Max(_gestureEnd, _blinkEnd));

    /// <summary>Asks for a movement after all those asked for so far, with a natural rest before it.</summary>
    public void Append(string label, double earliestSeconds)
    {
        var seconds = Math.Max(earliestSeconds, _requests.Count > 0 ? _requests[^1].Seconds : 0);
        _requests.Add(new Request(label, seconds, RestSeconds: dice.Between(1.1, 1.3)));
    }

    public void Insert(string label, double seconds) =>
        _requests.Insert(
            _requests.FindLastIndex(other => other.Seconds <= seconds) + 1,
            new Request(label, seconds, 0)
        );

    public void Follow(CalibrationScript script, double startSeconds)
    {
        foreach (var cue in script.Cues)
        {
            var seconds = startSeconds + cue.OnsetSeconds + dice.Around(traits.ReactionSeconds, 0.3);
            if (cue.IsGesture)
            {
                Insert(cue.Label, seconds);
                continue;
            }
            _activityChanges.Enqueue((seconds, cue.Label == Cue.Reading ? Activity.Reading : Activity.LookingAround));
            _activityChanges.Enqueue((startSeconds + cue.OnsetSeconds + cue.DurationSeconds, Activity.Resting));
        }
    }

    public void Forget()
    {
        _requests.Clear();
        _activityChanges.Clear();
        Activity = Activity.Resting;
    }

    public Annotation[] TakePerformed()
    {
        var performed = _performed.ToArray();
        _performed.Clear();
        return performed;
    }

    public void Advance(double now)
    {
        if (now < _busyUntil)
        {
            return;
        }
        if (_activityChanges.TryPeek(out var change) && now >= change.Seconds)
        {
            Activity = _activityChanges.Dequeue().Activity;
            _nextLook = now;
        }
        var due =
            _requests.Count > 0
                ? Math.Max(_requests[0].Seconds, _gestureEnd + _requests[0].RestSeconds)
                : double.PositiveInfinity;
        if (now >= due)
        {
            StartGesture(now);
        }
        else if (now < due - StillBeforeGestureSeconds)
        {
            PassTime(now);
        }
    }

    private void StartGesture(double now)
    {
        var label = _requests[0].Label;
        _requests.RemoveAt(0);
        _busyUntil = _gestureEnd = _movements.Make(label, now);
        _nextLook = Math.Max(_nextLook, _gestureEnd + StillAfterGestureSeconds);
        // Shutting the eyes on purpose wets them as well as a blink does.
        _nextBlink = label.EndsWith(MovementLabels.Blink, StringComparison.Ordinal)
            ? _gestureEnd + NextBlinkInterval()
            : Math.Max(_nextBlink, _gestureEnd + dice.Between(StillAfterGestureSeconds, 2.5));
        _performed.Enqueue(new Annotation(now, _gestureEnd - now, label));
        if (_performed.Count > MostRemembered)
        {
            _performed.Dequeue();
        }
    }

    private void PassTime(double now)
    {
        if (now >= _nextBlink)
        {
            _busyUntil = _blinkEnd = _movements.BlinkOnce(now);
            _nextBlink = _busyUntil + NextBlinkInterval();
        }
        else if (now >= _nextLook)
        {
            var (x, y, fixationSeconds) = NextFixation(face.Planned(FacePart.GazeX), face.Planned(FacePart.GazeY));
            _busyUntil = _movements.Saccade(x, y, now);
            _nextLook = _busyUntil + fixationSeconds;
        }
    }

    private double NextBlinkInterval() =>
        ShortestBlinkIntervalSeconds + dice.Exponential(traits.BlinkIntervalSeconds - ShortestBlinkIntervalSeconds);

    private (double X, double Y, double Seconds) NextFixation(double x, double y) =>
        Activity switch
        {
            Activity.Reading => (NextWord(x, ref y), y, 0.16 + dice.Exponential(0.09)),
            Activity.LookingAround => NextSight(x, y),
            _ => (dice.Between(-2, 2), dice.Between(-1.5, 1.5), 0.4 + dice.Exponential(0.9)),
        };

    // Word by word along a line 18 degrees wide, now and then back a word, then a sweep to the start of the next line.
    private double NextWord(double x, ref double y)
    {
        if (x < 8)
        {
            return x + (dice.Chance(0.12) ? -1 : 1) * dice.Between(1.2, 2.8);
        }
        y = y < -6 ? 6 : y - 0.8;
        return dice.Between(-9.5, -8);
    }

    // Mostly short jumps, a few of 20 degrees, within the part of the room that is seen without turning the head.
    private (double X, double Y, double Seconds) NextSight(double x, double y)
    {
        var degrees = Math.Min(20, 2 + dice.Exponential(6));
        var (sine, cosine) = Math.SinCos(dice.Between(0, Math.Tau));
        return (
            Math.Clamp(x + degrees * cosine, -16, 16),
            Math.Clamp(y + 0.6 * degrees * sine, -10, 10),
            0.2 + dice.Exponential(0.6)
        );
    }

    private readonly record struct Request(string Label, double Seconds, double RestSeconds);
}
