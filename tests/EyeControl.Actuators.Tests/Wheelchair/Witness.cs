using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>A person, their limits, and what happens to them: each step is a kind of event and the rest before it.</summary>
internal sealed record Story(string Gestures, ChairSettings Settings, (int Kind, double RestSeconds)[] Steps);

/// <summary>Plays a story, and checks the safety rules at the back end after every tick.</summary>
internal sealed class Witness : IDisposable
{
    private readonly SpyChair _chair = new();
    private readonly Story _story;
    private readonly Gesture[] _gestures;
    private readonly ChairKeys _keys;
    private double _lastGestureSeconds;
    private int _gesturesSinceMoving;
    private int _gesturesSinceDisarmed;
    private bool _wasArmed;
    private bool _wasMoving;

    public Witness(Story story)
    {
        (_story, _gestures) = (story, ChairRig.Parse(story.Gestures));
        _keys = new ChairKeys(_gestures);
        Rig = new ChairRig(story.Gestures, story.Settings, _chair) { Ticked = CheckRules };
        foreach (var (kind, restSeconds) in story.Steps)
        {
            Rig.Wait(restSeconds);
            Play(kind);
        }
    }

    public ChairRig Rig { get; }

    public int Starts { get; private set; }

    public void Recover()
    {
        _chair.Hindrance = null;
        Rig.Controller.OnSignalRestored();
        Rig.Controller.SetMode(ModeKind.Wheelchair);
    }

    /// <summary>Makes a code as a user would, watching the highlight when scanning.</summary>
    public void Spell(ChairOrder order)
    {
        foreach (var key in _keys.Codebook.Disarmed.Single(code => code.Order == order).Keys)
        {
            for (var look = 0; look < 100 && _keys.IsScanning && !IsHighlighted(key); look++)
            {
                Rig.Wait(0.1);
            }
            Make(_keys.GestureOf(key));
        }
    }

    public void Dispose() => _chair.Dispose();

    private bool IsHighlighted(ChairKey key) =>
        Rig.Controller.View.Hints.ElementAtOrDefault((int)key) is { IsHighlighted: true };

    private void Play(int kind)
    {
        switch (kind)
        {
            case 0:
                Interrupt(() => Rig.Controller.OnSignalLost("The cable is out."));
                break;
            case 1:
                Interrupt(Rig.Controller.Pause);
                break;
            case 2:
                Interrupt(Rig.Mode.RequestStop);
                break;
            case 3:
                Interrupt(() => _chair.Hindrance = StopReason.StopSwitch);
                break;
            case 4 or 5:
                Rig.Controller.OnReflex(kind == 4 ? Reflex.EyesShut : Reflex.EyebrowsRaised, Rig.Now);
                Assert.True(_chair.Speeds.IsStill);
                CheckRules();
                break;
            case 6:
                Rig.Wait(8);
                break;
            case < 14 when !_chair.IsArmed:
                Recover();
                Rig.Wait(3);
                Spell(ChairOrder.Arm);
                break;
            default:
                Make(_gestures[kind % _gestures.Length]);
                break;
        }
    }

    private void Interrupt(Action interruption)
    {
        interruption();
        Rig.Wait(1.5 * Controller.TickSeconds);
        Assert.False(_chair.IsArmed);
    }

    private void Make(Gesture gesture)
    {
        var onset = Rig.Now;
        _lastGestureSeconds = Rig.Wait(0.6).Now;
        _gesturesSinceMoving++;
        _gesturesSinceDisarmed++;
        Rig.Controller.OnGesture(new GestureEvent(gesture, onset, 0.5, 1, Rig.Now));
        Rig.Wait(0.1);
    }

    private void CheckRules()
    {
        var (speeds, settings) = (_chair.Speeds, _story.Settings);
        var isMoving = !speeds.IsStill;
        Assert.Equal((speeds, _chair.IsArmed), (Rig.Speeds, Rig.Mode.View.IsArmed));
        Assert.True(Math.Max(Math.Abs(speeds.Left), Math.Abs(speeds.Right)) <= settings.SpeedCeiling);
        var longest = Math.Max(settings.MoveSeconds, settings.TurnSeconds) + 2 * Controller.TickSeconds;
        Assert.True(Rig.Now - _lastGestureSeconds <= longest || !isMoving, "A movement outlasted its bound.");
        Assert.True(Rig.Now - _lastGestureSeconds <= longest + settings.IdleSeconds || !_chair.IsArmed);
        if (_chair.IsArmed && !_wasArmed)
        {
            Assert.True(_gesturesSinceDisarmed >= 6, "The chair was armed without the whole sequence.");
            _gesturesSinceMoving = 0;
        }
        if (isMoving && !_wasMoving)
        {
            Assert.True(_gesturesSinceMoving >= 2, "One gesture started the chair.");
            Starts++;
        }
        _gesturesSinceMoving = isMoving || _wasMoving ? 0 : _gesturesSinceMoving;
        _gesturesSinceDisarmed = _chair.IsArmed ? 0 : _gesturesSinceDisarmed;
        (_wasArmed, _wasMoving) = (_chair.IsArmed, isMoving);
    }
}
