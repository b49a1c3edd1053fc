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

    private readonly ModeContext context;
    private readonly Dictionary<ModeKind, IMode> modes;
    private readonly CursorMode cursor;
    private readonly Recalibration recalibration;
    private readonly SignalWatch signal = new();
    private SequenceListener help;
    private GestureEvent? lastGesture;
    private ControlView view = new();
    private long tickCount;

    public Controller(
        ControlSettings settings,
        IReadOnlyList<Gesture> gestures,
        IActionSink sink,
        ControllerOptions? options = null
    )
    {
        options ??= new ControllerOptions();
        context = new ModeContext(this, settings, gestures, sink, options);
        cursor = new CursorMode(context);
        recalibration = new Recalibration(context);
        help = context.Listen(SequencePurpose.Help, context.Sequences.Help);
        modes = new()
        {
            [ModeKind.Paused] = new PausedMode(context),
            [ModeKind.Cursor] = cursor,
            [ModeKind.Keyboard] = new KeyboardMode(context),
            [ModeKind.Menu] = new MenuMode(context, cursor, recalibration),
        };
        if (options.Wheelchair is { } wheelchair)
        {
            modes[ModeKind.Wheelchair] = wheelchair;
        }
        Mode = Offers(options.StartMode) ? options.StartMode : ModeKind.Paused;
        Current.Enter(context);
    }

    public ModeKind Mode { get; private set; }

    public ModeKind PreviousMode { get; private set; } = ModeKind.Cursor;

    public ControlSettings Settings => context.Settings;

    public PixelPoint Pointer => context.Pointer;

    public double TimeSeconds => context.TimeSeconds;

    public bool IsCallingForHelp { get; private set; }

    /// <summary>What to show. It is the same instance until something changes.</summary>
    public ControlView View
    {
        get
        {
            view = context.IsViewStale ? Describe() : view;
            context.IsViewStale = false;
            return view;
        }
    }

    private IMode Current => modes[Mode];

    private bool HasModeTheGestures => signal.IsUsable && !recalibration.IsOffered && !recalibration.IsRunning;

    /// <summary>With one bad electrode the others may still spell the call for help, so it is heard even then.</summary>
    private bool ListensForHelp => !recalibration.IsRunning && (!HasModeTheGestures || Current.ListensForHelp);

    public bool Offers(ModeKind mode) => modes.ContainsKey(mode);

    /// <summary>Lets signal time pass. Call it only for fresh samples: it is what keeps a chair moving.</summary>
    public void Advance(double timeSeconds)
    {
        while ((tickCount + 1.0) / TicksPerSecond <= timeSeconds)
        {
            context.TimeSeconds = (double)++tickCount / TicksPerSecond;
            Tick();
        }
        context.TimeSeconds = timeSeconds > TimeSeconds ? timeSeconds : TimeSeconds;
    }

    public void OnGesture(GestureEvent gesture)
    {
        Advance(gesture.DecidedSeconds);
        var isCommand = gesture.Gesture != Gesture.Blink || context.Scheme.CommandOf(Gesture.Blink) != Command.None;
        var isHelp = ListensForHelp && signal.LossReason is null && help.Hear(gesture);
        if (isCommand)
        {
            lastGesture = gesture;
            context.ViewChanged();
        }
        if (HasModeTheGestures)
        {
            var wasPaused = Mode == ModeKind.Paused;
            Current.OnGesture(gesture);
            if (!wasPaused && SoundCues.ForGesture(gesture.Gesture) is { } cue && Mode != ModeKind.Paused)
            {
                context.Play(cue);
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
        recalibration.OnRescue();
    }

    public void OnSignalStatus(SignalStatus status, double timeSeconds)
    {
        Advance(timeSeconds);
        signal.Status = status;
        context.ViewChanged();
        if (!status.IsUsable)
        {
            Halt(status.Reason);
        }
    }

    /// <summary>Samples have stopped or come late: releases everything and ignores gestures until they are back.</summary>
    public void OnSignalLost(string reason)
    {
        signal.LossReason = reason;
        Halt(reason);
    }

    public void OnSignalRestored()
    {
        signal.LossReason = null;
        context.ViewChanged();
    }

    /// <summary>Changes mode, releasing everything. A mode that is not on offer is ignored.</summary>
    public void SetMode(ModeKind mode)
    {
        if (mode == Mode || !Offers(mode))
        {
            return;
        }
        Current.Leave();
        recalibration.Abandon();
        (PreviousMode, Mode) = (Mode, mode);
        context.Emit(new ModeAction(mode));
        context.Play(SoundCues.ForMode(mode));
        Current.Enter(context);
    }

    /// <summary>The caregiver's pause. It also silences the call for help, since someone has evidently come.</summary>
    public void Pause()
    {
        StopHelp();
        recalibration.ResumeMode = ModeKind.Paused;
        SetMode(ModeKind.Paused);
    }

    public void TogglePause()
    {
        if (Mode == ModeKind.Paused && !IsCallingForHelp && !recalibration.IsRunning)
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
        context.Emit(new HelpAction(IsCalling: true));
    }

    public void StopHelp()
    {
        if (IsCallingForHelp)
        {
            IsCallingForHelp = false;
            context.Emit(new HelpAction(IsCalling: false));
        }
    }

    /// <summary>A calibration has begun: pauses, and gives gestures no meaning until it ends.</summary>
    public void BeginCalibration() => recalibration.Begin();

    /// <summary>It finished, failed or was cancelled: goes to cursor mode, or stays paused if it began there.</summary>
    public void EndCalibration() => recalibration.End();

    public void ReleaseAll() => Halt("EyeControl is stopping.");

    /// <summary>Takes up new settings, gestures or words, releasing everything if they differ.</summary>
    public void Apply(ControlSettings settings, IReadOnlyList<Gesture> gestures, WordList? words = null)
    {
        var scheme = new GestureScheme(settings, gestures);
        words ??= context.Words;
        if (settings == Settings && scheme.Gestures.SequenceEqual(context.Gestures) && words == context.Words)
        {
            return;
        }
        Current.Leave();
        (context.Settings, context.Scheme, context.Words) = (settings, scheme, words);
        help = context.Listen(SequencePurpose.Help, context.Sequences.Help);
        Current.Enter(context);
        context.ViewChanged();
    }

    public void SetScreens(ScreenLayout screens)
    {
        if (screens != context.Screens)
        {
            context.Screens = screens;
            cursor.FollowPointer(screens.Nearest(Pointer));
        }
    }

    /// <summary>Something else, such as the real mouse, moved the pointer. Gestures yield to it.</summary>
    public void SetPointer(PixelPoint pointer)
    {
        if (pointer != Pointer)
        {
            cursor.FollowPointer(pointer);
        }
    }

    private void Halt(string reason)
    {
        Current.Halt(reason);
        context.ViewChanged();
    }

    private void Tick()
    {
        recalibration.Tick();
        Current.Tick();
        context.IsViewStale |= help.Tick(TimeSeconds);
        if (Mode != ModeKind.Paused && signal.Tick(TimeSeconds) is { } cue)
        {
            context.Emit(new SoundAction(cue));
        }
    }

    private ControlView Describe()
    {
        var common = new ControlView
        {
            Mode = Mode,
            Title = Mode.ToString(),
            Notice = signal.Notice is { Length: > 0 } notice ? notice : context.Scheme.Notice,
            IsSignalUsable = signal.IsUsable,
            LastGesture = lastGesture,
            Pointer = Pointer,
            IsCallingForHelp = IsCallingForHelp,
        };
        var shown =
            recalibration.IsOffered || recalibration.IsRunning
                ? recalibration.Describe(common)
                : Current.Describe(common);
        return ListensForHelp && help.View.Steps.Count > 0
            ? shown with
            {
                Sequences = [.. shown.Sequences, help.View],
            }
            : shown;
    }
}
