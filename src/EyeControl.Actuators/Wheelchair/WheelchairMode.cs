using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Wheelchair;

/// <summary>Decides which gestures may move the chair. It has no timer: its ticks are the chair's keep-alives.</summary>
internal sealed class WheelchairMode : IMode
{
    /// <summary>Whatever the stopping movement is later taken for, and any anxious repeats of it, fall in here.</summary>
    private const double QuietAfterStopSeconds = 1;

    /// <summary>Arming has to stand apart from looking around.</summary>
    private const double QuietBeforeArmingSeconds = 2.5;

    private readonly ChairDrive _drive;
    private readonly IActionSink? _log;
    private volatile ChairSettings _wantedSettings;
    private volatile IModeHost? _host;
    private ChairSettings _settings;
    private CodeListener _listener;
    private bool _isStopRequested;
    private (ChairView Drive, int Heard, bool IsDeaf, ChairKey Highlighted, StopReason? Hindrance) _shown;

    public WheelchairMode(ChairSettings settings, IChair chair, IActionSink? log = null)
    {
        (_settings, _wantedSettings, Chair, _log) = (settings, settings, chair, log);
        _drive = new ChairDrive(chair, Emit);
        _listener = Listen();
    }

    public IChair Chair { get; }

    /// <summary>Any thread may read this.</summary>
    public ChairView View => _drive.View with { IsActive = _host is not null };

    /// <summary>While armed, only a help sequence that includes a stop gesture cannot also be a drive.</summary>
    public bool ListensForHelp =>
        !_listener.Keys.IsScanning
        && (!_drive.IsArmed || _listener.Keys is { StopGestures.Count: > 0, SetOffReflexes: false });

    private double Now => _host?.TimeSeconds ?? 0;

    private Code[] CodesHeard => _listener.Keys.Codebook.HeardIn(_drive.View);

    /// <summary>The caregiver's stop, from any thread. It disarms at the next tick; without ticks the chair stops anyway.</summary>
    public void RequestStop() => Volatile.Write(ref _isStopRequested, true);

    /// <summary>Takes new settings, from any thread. A change disarms, so that no edit alters a movement.</summary>
    public void Apply(ChairSettings settings) => _wantedSettings = settings;

    public void Enter(IModeHost host)
    {
        (_host, _settings) = (host, _wantedSettings);
        _listener = Listen();
    }

    public void Leave()
    {
        _drive.Disarm(StopReason.ModeLeft);
        _host = null;
    }

    public void Halt(string reason)
    {
        _drive.Disarm(StopReason.Interrupted, reason.Length > 0 ? reason : null);
        _listener.DeafenUntil(Now);
    }

    public void OnReflex(Reflex reflex)
    {
        if (_drive.IsMoving || (_drive.IsArmed && !_listener.Keys.SetOffReflexes))
        {
            StopAndSettle(reflex == Reflex.EyesShut ? StopReason.EyesShut : StopReason.EyebrowsRaised);
        }
    }

    public void OnGesture(GestureEvent gesture)
    {
        if (_host is null || gesture.Gesture == Gesture.Blink)
        {
            return;
        }
        var wasDeaf = _listener.IsDeafAt(gesture.OnsetSeconds);
        if (_listener.TryHear(gesture, CodesHeard, out var order))
        {
            Obey(order);
        }
        else if (!_drive.IsArmed)
        {
            _listener.DeafenUntil(Now + QuietBeforeArmingSeconds);
        }
        else if (_drive.IsMoving || wasDeaf || _listener.KeyOf(gesture) is null)
        {
            StopAndSettle(StopReason.Gesture);
        }
        else
        {
            // A stray glance came first, and this one begins the code that was meant.
            _listener.TryHear(gesture, CodesHeard, out _);
        }
    }

    public void Tick()
    {
        if (_host is not { } host)
        {
            return;
        }
        if (Interlocked.Exchange(ref _isStopRequested, false))
        {
            _drive.Disarm(StopReason.Caregiver);
            _listener.DeafenUntil(Now);
        }
        FollowSettings();
        var before = (_drive.IsArmed, _drive.IsMoving);
        _drive.Advance(Now);
        if (before != (_drive.IsArmed, _drive.IsMoving))
        {
            // A gesture already under way was meant for the state that has just ended.
            _listener.DeafenUntil(Now);
        }
        _listener.ForgetIfOverdue(Now);
        ShowChanges(host);
    }

    public ControlView Describe(ControlView view) =>
        new ChairPrompts(_drive.View, _listener, CodesHeard, Now).AddTo(view, Chair.Hindrance);

    private void Obey(ChairOrder? order)
    {
        switch (order)
        {
            case ChairOrder.Arm:
                _drive.Arm(_settings, Now);
                break;
            case ChairOrder.Disarm:
                _drive.Disarm(StopReason.Finished);
                break;
            case ChairOrder.Leave:
                _host?.SetMode(ModeKind.Menu);
                break;
            case { } movement when movement.Moves():
                _drive.Move(movement, Now);
                break;
            case { } change:
                _drive.ChangeLevel(change, Now);
                break;
        }
    }

    private void StopAndSettle(StopReason reason)
    {
        _drive.Stop(reason, Now);
        _listener.DeafenUntil(Now + QuietAfterStopSeconds);
    }

    private void FollowSettings()
    {
        if (_wantedSettings != _settings)
        {
            _drive.Disarm(StopReason.SettingsChanged);
            _settings = _wantedSettings;
            _listener = Listen();
        }
    }

    private void ShowChanges(IModeHost host)
    {
        var shown = (
            _drive.View,
            _listener.Heard.Count,
            _listener.IsDeafAt(Now),
            _listener.HighlightedAt(Now),
            Chair.Hindrance
        );
        if (shown != _shown)
        {
            _shown = shown;
            host.ViewChanged();
        }
    }

    private CodeListener Listen() => new(new ChairKeys(_host?.Gestures ?? []), _settings.StepSeconds, Now);

    private void Emit(ControlAction action)
    {
        _log?.Perform(action, Now);
        _host?.Emit(action);
    }
}
