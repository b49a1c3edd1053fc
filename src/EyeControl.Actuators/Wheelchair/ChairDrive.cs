using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Wheelchair.Codes;

namespace EyeControl.Actuators.Wheelchair;

/// <summary>
/// The chair's state: disarmed, standing or moving. It keeps the deadlines, and is all that talks to the back end.
/// The chair hears of every change before anything else does.
/// </summary>
internal sealed class ChairDrive(IChair chair, Action<ControlAction> emit)
{
    private Manoeuvre? _movement;
    private ChairSettings _settings = new();

    public ChairView View { get; private set; } = new();

    public bool IsArmed => View.IsArmed;

    public bool IsMoving => _movement is not null;

    /// <summary>Arms the chair with settings that hold until it is disarmed, unless the chair refuses.</summary>
    public void Arm(ChairSettings settings, double timeSeconds)
    {
        if (chair.Hindrance is { } hindrance)
        {
            Announce(ChairEvent.Refused, hindrance, hindrance.ToSentence());
            return;
        }
        chair.Arm();
        _settings = settings;
        View = View with { IsArmed = true, Level = 1, DeadlineSeconds = timeSeconds + settings.IdleSeconds };
        emit(new ChairAction(ChairEvent.Armed, "gesture", "The user made the arming sequence."));
        emit(new SoundAction(SoundCue.ChairArmed));
    }

    /// <summary>Starts or renews a movement. The wheels follow at the next <see cref="Advance"/>.</summary>
    public void Move(ChairOrder order, double timeSeconds)
    {
        _movement = Manoeuvre.Begin(order, timeSeconds, _settings);
        View = View with { Motion = order, DeadlineSeconds = _movement.EndSeconds };
        AnnounceCommand(order);
    }

    public void ChangeLevel(ChairOrder order, double timeSeconds)
    {
        var level = order switch
        {
            ChairOrder.Faster => Math.Min(View.Level + 1, _settings.SpeedLevels),
            ChairOrder.Slower => Math.Max(View.Level - 1, 1),
            _ => View.Level % _settings.SpeedLevels + 1,
        };
        View = View with { Level = level, DeadlineSeconds = timeSeconds + _settings.IdleSeconds };
        AnnounceCommand(order);
    }

    /// <summary>Keeps the deadlines, and then keeps the chair alive.</summary>
    public void Advance(double timeSeconds)
    {
        if (!IsArmed)
        {
            return;
        }
        if (timeSeconds < View.DeadlineSeconds)
        {
            Send(timeSeconds);
        }
        else if (IsMoving)
        {
            Stop(StopReason.TimeUp, timeSeconds);
        }
        else
        {
            Disarm(StopReason.Idle);
        }
    }

    /// <summary>Ends the movement, and leaves the chair armed.</summary>
    public void Stop(StopReason reason, double timeSeconds)
    {
        if (!IsMoving)
        {
            return;
        }
        _movement = null;
        View = View with { DeadlineSeconds = timeSeconds + _settings.IdleSeconds };
        Send(timeSeconds);
        if (IsArmed)
        {
            Announce(ChairEvent.Stopped, reason, reason.ToSentence());
        }
    }

    public void Disarm(StopReason reason, string? sentence = null)
    {
        if (!IsArmed)
        {
            return;
        }
        chair.Disarm();
        _movement = null;
        View = View with { IsArmed = false, Level = 1 };
        Show(null, WheelSpeeds.Still);
        Announce(ChairEvent.Disarmed, reason, sentence ?? reason.ToSentence());
    }

    private void Send(double timeSeconds)
    {
        var speeds = _movement?.SpeedsAt(timeSeconds, View.Level, _settings) ?? WheelSpeeds.Still;
        if (chair.Drive(speeds, timeSeconds) is { } fault)
        {
            Disarm(fault);
            return;
        }
        Show(_movement?.OrderAt(timeSeconds), speeds);
    }

    private void Show(ChairOrder? motion, WheelSpeeds speeds)
    {
        var isNewSpeed = speeds != View.Speeds;
        if (isNewSpeed || motion != View.Motion)
        {
            View = View with { Motion = motion, Speeds = speeds };
        }
        if (isNewSpeed)
        {
            emit(new DriveAction(speeds.Left, speeds.Right));
        }
    }

    private void AnnounceCommand(ChairOrder order) =>
        emit(new ChairAction(ChairEvent.Command, order.ToSnakeCase(), $"{order.ToWords()}, level {View.Level}."));

    private void Announce(ChairEvent what, StopReason reason, string sentence)
    {
        View = View with { LastStop = sentence, WasFault = reason.IsFault() };
        emit(new ChairAction(what, reason.ToSnakeCase(), sentence) { NeedsAttention = reason.ComesFromChair() });
        emit(new SoundAction(SoundCue.ChairStopped));
    }
}
