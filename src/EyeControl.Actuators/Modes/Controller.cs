using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Keyboard;
using EyeControl.Actuators.Menu;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Prediction;
using EyeControl.Actuators.Views;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Actuators.Modes;

/// <summary>Turns gestures into actions through the current mode. Use it from one thread.</summary>
/// <remarks>Timers run on a fixed grid of signal time, so the actions do not depend on how samples are chunked.</remarks>
internal sealed class Controller : IDetectionListener
{
    public const double TickSeconds = 1.0 / TicksPerSecond;
    private const int TicksPerSecond = 50;

    private readonly ModeContext _context;
    private readonly Dictionary<ModeKind, IMode> _modes;
    private readonly CursorMode _cursor;
    private readonly Recalibration _recalibration;
    private readonly SignalWatch _signal = new();
    private SequenceListener _help;
    private GestureEvent? _lastGesture;
    private ControlView _view = new();
    private long _tickCount;

    public Controller(
        ControlSettings settings,
        IReadOnlyList<Gesture> gestures,
        IActionSink sink,
        ControllerOptions? options = null
    )
    {
        options ??= new ControllerOptions();
        _context = new ModeContext(this, settings, gestures, sink, options);
        _cursor = new CursorMode(_context);
        _recalibration = new Recalibration(_context);
        _help = _context.Listen(SequencePurpose.Help, _context.Sequences.Help);
        _modes = new()
        {
            [ModeKind.Paused] = new PausedMode(_context),
            [ModeKind.Cursor] = _cursor,
            [ModeKind.Keyboard] = new KeyboardMode(_context),
            [ModeKind.Menu] = new MenuMode(_context, _cursor, _recalibration),
        };
        if (options.Wheelchair is { } wheelchair)
        {
            _modes[ModeKind.Wheelchair] = wheelchair;
        }
        Mode = Offers(options.StartMode) ? options.StartMode : ModeKind.Paused;
        Current.Enter(_context);
    }

    public ModeKind Mode { get; private set; }

    public ModeKind PreviousMode { get; private set; } = ModeKind.Cursor;

    public ControlSettings Settings => _context.Settings;

    public PixelPoint Pointer => _context.Pointer;

    public double TimeSeconds => _context.TimeSeconds;

    public bool IsCallingForHelp { get; private set; }

    /// <summary>What to show. It is the same instance until something changes.</summary>
    public ControlView View
    {
        get
        {
            _view = _context.IsViewStale ? Describe() : _view;
            _context.IsViewStale = false;
            return _view;
        }
    }

    private IMode Current => _modes[Mode];

    private bool HasModeTheGestures => _signal.IsUsable && !_recalibration.IsOffered && !_recalibration.IsRunning;

    /// <summary>With one bad electrode the others may still spell the call for help, so it is heard even then.</summary>
    private bool ListensForHelp => !_recalibration.IsRunning && (!HasModeTheGestures || Current.ListensForHelp);

    public bool Offers(ModeKind mode) => _modes.ContainsKey(mode);

    /// <summary>Lets signal time pass. Call it only for fresh samples: it is what keeps a chair moving.</summary>
    public void Advance(double timeSeconds)
    {
        while ((_tickCount + 1.0) / TicksPerSecond <= timeSeconds)
        {
            _context.TimeSeconds = (double)++_tickCount / TicksPerSecond;
            Tick();
        }
        _context.TimeSeconds = timeSeconds > TimeSeconds ? timeSeconds : TimeSeconds;
    }

    public void OnGesture(GestureEvent gesture)
    {
        Advance(gesture.DecidedSeconds);
        var isCommand = gesture.Gesture != Gesture.Blink || _context.Scheme.CommandOf(Gesture.Blink) != Command.None;
        var isHelp = ListensForHelp && _signal.LossReason is null && _help.Hear(gesture);
        if (isCommand)
        {
            _lastGesture = gesture;
            _context.ViewChanged();
        }
        if (HasModeTheGestures)
        {
            var wasPaused = Mode == ModeKind.Paused;
            Current.OnGesture(gesture);
            if (!wasPaused && SoundCues.ForGesture(gesture.Gesture) is { } cue && Mode != ModeKind.Paused)
            {
                _context.Play(cue);
            }
        }
        if (isHelp)
        {
            CallForHelp();
        }
    }

    public void OnReflex(Reflex reflex, double timeSeconds)
    {
        Advance(timeSeconds);
        Current.OnReflex(reflex);
    }

    public void OnRescue(double timeSeconds)
    {
        Advance(timeSeconds);
        Halt("The eyes swung to and fro.");
        _recalibration.OnRescue();
    }

    public void OnSignalStatus(SignalStatus status, double timeSeconds)
    {
        Advance(timeSeconds);
        _signal.Status = status;
        _context.ViewChanged();
        if (!status.IsUsable)
        {
            Halt(status.Reason);
        }
    }

    /// <summary>Samples have stopped or come late: releases everything and ignores gestures until they are back.</summary>
    public void OnSignalLost(string reason)
    {
        _signal.LossReason = reason;
        Halt(reason);
    }

    public void OnSignalRestored()
    {
        _signal.LossReason = null;
        _context.ViewChanged();
    }

    /// <summary>Changes mode, releasing everything. A mode that is not on offer is ignored.</summary>
    public void SetMode(ModeKind mode)
    {
        if (mode == Mode || !Offers(mode))
        {
            return;
        }
        Current.Leave();
        _recalibration.Abandon();
        (PreviousMode, Mode) = (Mode, mode);
        _context.Emit(new ModeAction(mode));
        _context.Play(SoundCues.ForMode(mode));
        Current.Enter(_context);
    }

    /// <summary>The caregiver's pause. It also silences the call for help, since someone has evidently come.</summary>
    public void Pause()
    {
        StopHelp();
        _recalibration.ResumeMode = ModeKind.Paused;
        SetMode(ModeKind.Paused);
    }

    public void TogglePause()
    {
        if (Mode == ModeKind.Paused && !IsCallingForHelp && !_recalibration.IsRunning)
        {
            SetMode(ModeKind.Cursor);
        }
        else
        {
            Pause();
        }
    }

    /// <summary>Sounds the alarm until <see cref="StopHelp"/>. Calling again never silences it.</summary>
    public void CallForHelp()
    {
        Halt("The user called for help.");
        IsCallingForHelp = true;
        _context.Emit(new HelpAction(IsCalling: true));
    }

    public void StopHelp()
    {
        if (IsCallingForHelp)
        {
            IsCallingForHelp = false;
            _context.Emit(new HelpAction(IsCalling: false));
        }
    }

    /// <summary>A calibration has begun: pauses, and gives gestures no meaning until it ends.</summary>
    public void BeginCalibration() => _recalibration.Begin();

    /// <summary>It finished, failed or was cancelled: goes to cursor mode, or stays paused if it began there.</summary>
    public void EndCalibration() => _recalibration.End();

    public void ReleaseAll() => Halt("EyeControl is stopping.");

    /// <summary>Takes up new settings, gestures or words, releasing everything if they differ.</summary>
    public void Apply(ControlSettings settings, IReadOnlyList<Gesture> gestures, WordList? words = null)
    {
        var scheme = new GestureScheme(settings, gestures);
        words ??= _context.Words;
        if (settings == Settings && scheme.Gestures.SequenceEqual(_context.Gestures) && words == _context.Words)
        {
            return;
        }
        Current.Leave();
        (_context.Settings, _context.Scheme, _context.Words) = (settings, scheme, words);
        _help = _context.Listen(SequencePurpose.Help, _context.Sequences.Help);
        Current.Enter(_context);
        _context.ViewChanged();
    }

    public void SetScreens(ScreenLayout screens)
    {
        if (screens != _context.Screens)
        {
            _context.Screens = screens;
            _cursor.FollowPointer(screens.Nearest(Pointer));
        }
    }

    /// <summary>Something else, such as the real mouse, moved the pointer. Gestures yield to it.</summary>
    public void SetPointer(PixelPoint pointer)
    {
        if (pointer != Pointer)
        {
            _cursor.FollowPointer(pointer);
        }
    }

    private void Halt(string reason)
    {
        Current.Halt(reason);
        _context.ViewChanged();
    }

    private void Tick()
    {
        _recalibration.Tick();
        Current.Tick();
        _context.IsViewStale |= _help.Tick(TimeSeconds);
        if (Mode != ModeKind.Paused && _signal.Tick(TimeSeconds) is { } cue)
        {
            _context.Emit(new SoundAction(cue));
        }
    }

    private ControlView Describe()
    {
        var common = new ControlView
        {
            Mode = Mode,
            Title = Mode.ToString(),
            Notice = _signal.Notice is { Length: > 0 } notice ? notice : _context.Scheme.Notice,
            IsSignalUsable = _signal.IsUsable,
            IsSignalLost = _signal.LossReason is not null,
            LastGesture = _lastGesture,
            Pointer = Pointer,
            IsCallingForHelp = IsCallingForHelp,
        };
        var shown =
            _recalibration.IsOffered || _recalibration.IsRunning
                ? _recalibration.Describe(common)
                : Current.Describe(common);
        return ListensForHelp && _help.View.Steps.Count > 0
            ? shown with
            {
                Sequences = [.. shown.Sequences, _help.View],
            }
            : shown;
    }
}
