using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.Pipeline;

/// <summary>The desktop as the simulated person gets it: they may move the pointer, but click and type nothing real.</summary>
internal sealed class PointingOnly(IDesktop desktop) : IDesktop
{
    public event Action? PauseKeyPressed
    {
        add => desktop.PauseKeyPressed += value;
        remove => desktop.PauseKeyPressed -= value;
    }

    public event Action<ScreenLayout>? ScreensChanged
    {
        add => desktop.ScreensChanged += value;
        remove => desktop.ScreensChanged -= value;
    }

    public event Action<PixelPoint>? PointerMoved
    {
        add => desktop.PointerMoved += value;
        remove => desktop.PointerMoved -= value;
    }

    public ScreenLayout Screens => desktop.Screens;

    public PixelPoint Pointer => desktop.Pointer;

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (action is MoveAction)
        {
            desktop.Perform(action, timeSeconds);
        }
    }

    /// <summary>The desktop belongs to whoever opened it.</summary>
    public void Dispose() { }
}
