using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Practice;

/// <summary>Stands in for the real desktop, so that nothing done in practice reaches another program.</summary>
internal sealed class PracticeDesktop : IDesktop
{
    private volatile PracticeScene _scene = new();
    private int _exitClicks;

    public event Action<PixelPoint>? PointerMoved;

    // No key or monitor belongs to this desktop.
    event Action? IDesktop.PauseKeyPressed
    {
        add { }
        remove { }
    }

    event Action<ScreenLayout>? IDesktop.ScreensChanged
    {
        add { }
        remove { }
    }

    public ScreenLayout Screens { get; } = new([new ScreenArea(PracticeScene.Screen)]);

    public PixelPoint Pointer => PracticeScene.Screen.Centre;

    public PracticeScene Scene => _scene;

    public void Perform(ControlAction action, double timeSeconds)
    {
        _scene = _scene.After(action);
        if (action is ClickAction click && PracticeScene.Exit.Contains(new(click.X, click.Y)))
        {
            Interlocked.Increment(ref _exitClicks);
        }
    }

    public void MovePointer(PixelPoint place) => PointerMoved?.Invoke(place);

    public void ClearText() => _scene = _scene with { Text = "" };

    /// <summary>Whether the way out was clicked since this was last asked.</summary>
    public bool TakeExitClick() => Interlocked.Exchange(ref _exitClicks, 0) > 0;

    public void Dispose() { }
}
