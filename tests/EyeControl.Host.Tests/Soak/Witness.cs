using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Detection.Gestures;
using static System.FormattableString;

namespace EyeControl.Host.Tests.Soak;

/// <summary>Holds every output against what the person really did, and notes each that they did not ask for.</summary>
internal sealed class Witness(SimulatedPerson person, double longestDriveSeconds) : IActionSink
{
    private const double OnsetToleranceSeconds = 0.5;
    private const double ReactionSeconds = 0.1;
    private const int RememberedGestures = 4;

    private readonly List<(ControlAction Action, double Seconds)> _unjudged = [];
    private readonly List<Annotation> _made = [];
    private GestureEvent? _lastSeen;
    private bool _isLastSeenTrue;
    private bool _isLastSeenStray;
    private bool _wasPaused = true;

    public List<string> Complaints { get; } = [];

    /// <summary>What is going on, for the complaints.</summary>
    public string Scene { get; set; } = "";

    public bool IsButtonDown { get; private set; }

    public bool AreWheelsTurning { get; private set; }

    /// <summary>How many outputs it has held against the person's gestures.</summary>
    public int JudgedCount { get; private set; }

    /// <summary>
    /// Random looking now and then has just the shape of a glance, which no detector could refuse. Such glances are
    /// counted, and may move the pointer but do nothing else.
    /// </summary>
    public int StrayGlanceCount { get; private set; }

    public void Perform(ControlAction action, double timeSeconds)
    {
        IsButtonDown = action is ButtonAction button ? button.IsDown : IsButtonDown;
        AreWheelsTurning = action is DriveAction drive ? drive != new DriveAction(0, 0) : AreWheelsTurning;
        if (NeedsAsking(action))
        {
            _unjudged.Add((action, timeSeconds));
        }
        _wasPaused = action is ModeAction change ? change.Mode == ModeKind.Paused : _wasPaused;
    }

    /// <summary>Call after each block, when the view shows the gesture that caused its outputs.</summary>
    public void Judge(ControlView view)
    {
        if (view.LastGesture is { } seen && seen != _lastSeen)
        {
            _made.AddRange(person.TakePerformed());
            _made.RemoveRange(0, Math.Max(0, _made.Count - RememberedGestures));
            (_lastSeen, _isLastSeenTrue) = (seen, _made.Exists(made => IsSame(made, seen)));
            _isLastSeenStray = !_isLastSeenTrue && seen.Gesture.IsGlance() && person.Activity == Activity.LookingAround;
            StrayGlanceCount += _isLastSeenStray ? 1 : 0;
        }
        foreach (var (action, seconds) in _unjudged)
        {
            JudgedCount++;
            var allowedSeconds = action is DriveAction ? longestDriveSeconds : ReactionSeconds;
            var isAccountedFor = _isLastSeenTrue || (_isLastSeenStray && action is MoveAction);
            if (!isAccountedFor || seconds - _lastSeen?.DecidedSeconds > allowedSeconds)
            {
                var made = string.Join(
                    ", ",
                    _made.Select(each => Invariant($"{each.Label} at {each.OnsetSeconds:0.00}"))
                );
                Complain(
                    Invariant(
                        $"unasked {action} after {_lastSeen?.Gesture} at {_lastSeen?.OnsetSeconds:0.00}; made: {made}"
                    )
                );
            }
        }
        _unjudged.Clear();
    }

    public void Complain(string what) => Complaints.Add(Invariant($"{person.TimeSeconds:0.0} s, {Scene}: {what}"));

    private static bool IsSame(Annotation made, GestureEvent seen) =>
        made.Label == seen.Gesture.ToName()
        && seen.OnsetSeconds > made.OnsetSeconds - OnsetToleranceSeconds
        && seen.OnsetSeconds < made.OnsetSeconds + made.DurationSeconds;

    private bool NeedsAsking(ControlAction action) =>
        action switch
        {
            MoveAction or ClickAction or ScrollAction or TypeAction or KeyAction or ButtonAction { IsDown: true } =>
                true,
            SpeakAction or HelpAction or RecalibrateAction or ChairAction { Event: ChairEvent.Armed } => true,
            DriveAction => AreWheelsTurning,
            ModeAction => _wasPaused,
            _ => false,
        };
}
