using System.Collections.Concurrent;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Desktop;

/// <summary>Runs a back end on a thread of its own, so that a slow desktop never holds up the signal.</summary>
internal sealed class DesktopDriver : IDesktop
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(60);
    private static readonly TimeSpan ScreenInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan PointerSettling = TimeSpan.FromMilliseconds(150);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly BlockingCollection<(ControlAction? Action, long QueuedAt)> _queue = [];
    private readonly Action<string> _notify;
    private readonly TimeProvider _clock;
    private readonly Thread _thread;
    private volatile bool _isStuck;
    private long _aliveAt;
    private long _movedAt;
    private long _screensReadAt;
    private PixelPoint _expectedPointer;

    /// <summary>Where the last move should have gone, if it was dropped or refused. A click meant for there would miss.</summary>
    private PixelPoint? _missedPlace;

    /// <summary>Opens the back end on the driver's thread, and throws what that throws.</summary>
    public DesktopDriver(Func<IInputBackend> open, Action<string> notify, TimeProvider? clock = null)
    {
        (_notify, _clock) = (notify, clock ?? TimeProvider.System);
        var opened = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        _thread = new Thread(() => Run(open, opened)) { IsBackground = true, Name = "Desktop" };
        _thread.Start();
        opened.Task.GetAwaiter().GetResult();
    }

    public event Action? PauseKeyPressed;

    public event Action<ScreenLayout>? ScreensChanged;

    public event Action<PixelPoint>? PointerMoved;

    public ScreenLayout Screens { get; private set; } = ScreenLayout.FullHd;

    public PixelPoint Pointer { get; private set; }

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (!DesktopInput.Handles(action))
        {
            return;
        }
        _queue.Add((action, _clock.GetTimestamp()));
        if (!_isStuck && _clock.GetElapsedTime(Volatile.Read(ref _aliveAt)) > Patience)
        {
            _isStuck = true;
            _notify("The desktop has stopped answering, so clicks and keys are dropped; log in again if this lasts.");
        }
    }

    public void Dispose()
    {
        _queue.Add((null, 0));
        _thread.Join(Patience);
    }

    private static PixelPoint? PlaceOfPress(ControlAction action) =>
        action switch
        {
            ClickAction click => new PixelPoint(click.X, click.Y),
            ButtonAction button => new PixelPoint(button.X, button.Y),
            _ => null,
        };

    private void Run(Func<IInputBackend> open, TaskCompletionSource opened)
    {
        try
        {
            using var backend = open();
            var input = new DesktopInput(backend, _notify);
            input.Attempt(backend.ReleaseLeftovers);
            Screens = backend.ReadScreens();
            Pointer = _expectedPointer = backend.ReadPointer() ?? Screens.Screens[0].Bounds.Centre;
            _aliveAt = _screensReadAt = _clock.GetTimestamp();
            opened.SetResult();
            Serve(backend, input);
            input.ReleaseAll();
        }
        catch (Exception error) when (!opened.Task.IsCompleted)
        {
            opened.SetException(error);
        }
    }

    private void Serve(IInputBackend backend, DesktopInput input)
    {
        while (true)
        {
            if (_queue.TryTake(out var next, PollInterval))
            {
                if (next.Action is null)
                {
                    return;
                }
                Carry(next.Action, isStale: _clock.GetElapsedTime(next.QueuedAt) > Patience, input);
            }
            input.RetryReleases();
            input.Attempt(() => Watch(backend));
            Volatile.Write(ref _aliveAt, _clock.GetTimestamp());
            _isStuck = false;
        }
    }

    private void Carry(ControlAction action, bool isStale, DesktopInput input)
    {
        // What was asked for long ago would now land on something else. Only a release is always right.
        var isSafe = !isStale && (_missedPlace is null || PlaceOfPress(action) != _missedPlace);
        var isDone = (isSafe || action is ButtonAction { IsDown: false }) && input.Perform(action);
        if (action is MoveAction move)
        {
            _expectedPointer = new PixelPoint(move.X, move.Y);
            _missedPlace = isDone || _expectedPointer == Pointer ? null : _expectedPointer;
            if (isDone)
            {
                (Pointer, _movedAt) = (_expectedPointer, _clock.GetTimestamp());
            }
        }
    }

    private void Watch(IInputBackend backend)
    {
        if (backend.PollPauseKey())
        {
            PauseKeyPressed?.Invoke();
        }
        if (_clock.GetElapsedTime(_screensReadAt) >= ScreenInterval)
        {
            _screensReadAt = _clock.GetTimestamp();
            if (backend.ReadScreens() is var screens && screens != Screens)
            {
                Screens = screens;
                ScreensChanged?.Invoke(screens);
            }
        }
        // Windows applies an injected move a moment later, and may round it by a pixel.
        if (
            _clock.GetElapsedTime(_movedAt) >= PointerSettling
            && backend.ReadPointer() is { } pointer
            && pointer.DistanceTo(_expectedPointer) > 1.5
        )
        {
            Pointer = _expectedPointer = pointer;
            PointerMoved?.Invoke(pointer);
        }
    }
}
