using System.Collections.Concurrent;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Practice;

/// <summary>Stands in for the real desktop, so that nothing done in practice reaches another program.</summary>
internal sealed class PracticeDesktop : IDesktop
{
    private readonly ConcurrentQueue<(ControlAction Action, double Seconds)> _waiting = new();

    public event Action? PauseKeyPressed;

    /// <summary>Raised by <see cref="CatchUp"/> for each action, after the scene has taken it in.</summary>
    public event Action<ControlAction, double>? Performed;

    event Action<ScreenLayout>? IDesktop.ScreensChanged
    {
        add { }
        remove { }
    }

    event Action<PixelPoint>? IDesktop.PointerMoved
    {
        add { }
        remove { }
    }

    public ScreenLayout Screens { get; } = new([new ScreenArea(PracticeScene.Screen)]);

    public PixelPoint Pointer => PracticeScene.Screen.Centre;

    public PracticeScene Scene { get; set; } = new();

    /// <summary>Called on the signal thread.</summary>
    public void Perform(ControlAction action, double timeSeconds) => _waiting.Enqueue((action, timeSeconds));

    public void CatchUp()
    {
        while (_waiting.TryDequeue(out var next))
        {
            Scene = Scene.After(next.Action);
            Performed?.Invoke(next.Action, next.Seconds);
        }
    }

    public void PressPauseKey() => PauseKeyPressed?.Invoke();

    public void Dispose() { }
}
