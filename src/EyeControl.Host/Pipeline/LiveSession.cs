using System.Collections.Concurrent;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Prediction;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Profiles;
using EyeControl.Host.Simulation;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Pipeline;

/// <summary>
/// The pipeline on a thread of its own. Any thread may use it: commands are queued, state comes out as snapshots, and
/// events are raised in order on a third thread. However it ends, it first releases every key and stops the chair.
/// </summary>
internal sealed class LiveSession : IDisposable
{
    private const double BlockSeconds = 0.05;

    private readonly ConcurrentQueue<Action> _commands = new();
    private readonly EventRelay _events = new();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly SessionEngine _engine;
    private readonly Thread _thread;
    private volatile SessionSnapshot _snapshot;
    private volatile bool _isStopping;
    private string? _wordListPath;
    private int _isDisposed;

    /// <summary>Once this has returned, the session owns the source.</summary>
    /// <exception cref="InputException">The profile does not suit the source's channels.</exception>
    public LiveSession(ISampleSource source, Profile profile, SessionOptions options)
    {
        Source = source is PacedSource paced ? paced.Inner : source;
        Wheelchair = options.Wheelchair;
        _engine = new SessionEngine(source.Layout, profile, options, OpenWords(profile), Notify) { Person = Person };
        _engine.ProfileChanged += changed => _events.Post(() => ProfileChanged?.Invoke(changed));
        _engine.CalibrationEnded += outcome =>
        {
            // Whoever hears of the end must not find the calibration still on show.
            _snapshot = _engine.Snapshot;
            _events.Post(() => CalibrationEnded?.Invoke(outcome));
        };
        _engine.StateChanged += sentence => _events.Post(() => StateNotice?.Invoke(sentence));
        Attach(options.Desktop);
        _snapshot = _engine.Snapshot;
        _thread = new Thread(() => Run(source))
        {
            IsBackground = true,
            Name = "Signal",
            Priority = ThreadPriority.AboveNormal,
        };
    }

    /// <summary>A plain sentence for the caregiver. None is raised before <see cref="Start"/>.</summary>
    public event Action<string>? Notice;

    /// <summary>A sentence about what the snapshot shows anyway, such as a dropout: for a terminal, not for a window.</summary>
    public event Action<string>? StateNotice;

    /// <summary>Unlike the others, raised on the signal thread, in step with a tap's frames. A handler must not wait.</summary>
    public event Action<GestureEvent>? GestureTapped
    {
        add => _engine.Pipeline.GestureSeen += value;
        remove => _engine.Pipeline.GestureSeen -= value;
    }

    /// <summary>The user changed the profile by gestures or by recalibrating. The session saves that itself.</summary>
    public event Action<Profile>? ProfileChanged;

    public event Action<CalibrationOutcome>? CalibrationEnded;

    public SessionSnapshot Snapshot => _snapshot;

    public Profile Profile => _engine.Pipeline.Profile;

    public SignalLayout Layout => Source.Layout;

    /// <summary>For a board's description and controls. Only the session reads from it.</summary>
    public ISampleSource Source { get; }

    /// <summary>The source, when that is the simulated person. They follow a calibration's cues by themselves.</summary>
    public SimulatedPerson? Person => Source as SimulatedPerson;

    public PlotHistory Plot => _engine.Plot;

    public HeartWatch? Heart => _engine.Pipeline.Heart;

    public WheelchairMode? Wheelchair { get; }

    /// <summary>Completes when the source has ended or the session is stopped, and fails if the source does.</summary>
    public Task Completion => _ended.Task;

    public void Start() => _thread.Start();

    public void Stop() => _isStopping = true;

    public void Notify(string sentence) => _commands.Enqueue(() => _events.Post(() => Notice?.Invoke(sentence)));

    /// <summary>Runs a command on the signal thread. An InputException from it becomes a notice.</summary>
    public void Post(Action<Controller> command) => _commands.Enqueue(() => command(_engine.Pipeline.Controller));

    public void SetMode(ModeKind mode) => Interrupt(controller => controller.SetMode(mode));

    public void Pause() => Interrupt(controller => controller.Pause());

    public void TogglePause() => Interrupt(controller => controller.TogglePause());

    public void SetScreens(ScreenLayout screens) => Post(controller => controller.SetScreens(screens));

    /// <summary>Acts as if the gesture had just been seen.</summary>
    public void Inject(Gesture gesture) =>
        Post(controller =>
            _engine.Pipeline.OnGesture(new(gesture, controller.TimeSeconds, 0, 1, controller.TimeSeconds))
        );

    /// <summary>Takes up a changed profile at once. Saving it is the caller's job.</summary>
    public void Apply(Profile profile)
    {
        var words = profile.Control.WordListPath == _wordListPath ? null : OpenWords(profile);
        _commands.Enqueue(() => _engine.Apply(profile, words));
    }

    /// <summary>Changes where the session saves, as when the profile is renamed or another is applied.</summary>
    public void SaveTo(string? profilePath) => _commands.Enqueue(() => _engine.Saver.Path = profilePath);

    /// <param name="options">Null keeps the profile's kind of classifier.</param>
    public void StartCalibration(CalibrationOptions? options = null) =>
        _commands.Enqueue(() => _engine.StartCalibration(options));

    public void CancelCalibration() => _commands.Enqueue(() => _engine.CancelCalibration());

    /// <summary>Gives the simulated person something to do by gestures; null leaves them be.</summary>
    public void Pursue(IGoal? goal) =>
        _commands.Enqueue(() =>
            _engine.User = goal is not null && Person is { } person ? new SimulatedUser(person, goal) : null
        );

    /// <summary>Releases everything, and sends input to this desktop from now on; null leaves the real one alone.</summary>
    public void UseDesktop(IDesktop? desktop) =>
        Post(controller =>
        {
            controller.ReleaseAll();
            Attach(desktop);
            if (desktop is not null)
            {
                controller.SetScreens(desktop.Screens);
                controller.SetPointer(desktop.Pointer);
            }
        });

    /// <summary>Hands the raw frames to the tap until the result is disposed.</summary>
    public IDisposable Tap(FrameTap tap) => _engine.Outputs.Add(tap);

    /// <summary>Stops, releases everything, and waits until the profile is saved.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref _isDisposed, 1) == 1)
        {
            return;
        }
        Stop();
        if (_thread.ThreadState.HasFlag(ThreadState.Unstarted))
        {
            Start();
        }
        _thread.Join();
    }

    private void Run(ISampleSource source)
    {
        Exception? failure = null;
        try
        {
            try
            {
                Pump(source);
            }
            finally
            {
                _engine.Pipeline.Finish();
                _engine.CancelCalibration("The signal ended before the calibration did.");
            }
        }
        catch (Exception error)
        {
            failure = error;
        }
        Attach(null);
        source.Dispose();
        _engine.Saver.Drained.Wait();
        RunCommands();
        _snapshot = _engine.Snapshot with { Source = SourceState.Ended };
        _events.Post(() => _ = failure is null ? _ended.TrySetResult() : _ended.TrySetException(failure));
    }

    private void Pump(ISampleSource source)
    {
        var width = Layout.Channels.Count;
        var block = new double[(int)Math.Ceiling(BlockSeconds * Layout.RateHz) * width];
        RunCommands();
        while (!_isStopping)
        {
            var read = source.Read(block);
            // First, so that a pause which came during the read holds for the frames it brought.
            RunCommands();
            _engine.Push(block.AsSpan(0, read.FrameCount * width), read);
            _snapshot = _engine.Snapshot;
            if (read.State == SourceState.Ended)
            {
                return;
            }
        }
    }

    private void RunCommands()
    {
        while (_commands.TryDequeue(out var command))
        {
            try
            {
                command();
            }
            catch (InputException refusal)
            {
                Notify(refusal.Message);
            }
        }
    }

    // The caregiver's word goes before a calibration.
    private void Interrupt(Action<Controller> command) =>
        Post(controller =>
        {
            command(controller);
            _engine.CancelCalibration();
        });

    private void Attach(IDesktop? desktop)
    {
        if (_engine.Outputs.Desktop is { } old)
        {
            old.PauseKeyPressed -= Pause;
            old.ScreensChanged -= SetScreens;
            old.PointerMoved -= FollowPointer;
        }
        _engine.Outputs.Desktop = desktop;
        desktop?.PauseKeyPressed += Pause;
        desktop?.ScreensChanged += SetScreens;
        desktop?.PointerMoved += FollowPointer;
    }

    private void FollowPointer(PixelPoint pointer) => Post(controller => controller.SetPointer(pointer));

    private WordList OpenWords(Profile profile)
    {
        _wordListPath = profile.Control.WordListPath;
        var words = WordList.English;
        try
        {
            words = WordList.Open(_wordListPath);
        }
        catch (InputException unreadable)
        {
            Notify($"{unreadable.Message} English is used until then.");
        }
        _ = Task.Run(words.Load);
        return words;
    }
}
