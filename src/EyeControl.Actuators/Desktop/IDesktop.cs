using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Desktop;

/// <summary>The computer's pointer, buttons and keys. Its events come on any thread. Disposing releases what it holds.</summary>
internal interface IDesktop : IActionSink, IDisposable
{
    /// <summary>The caregiver pressed the global pause key.</summary>
    event Action? PauseKeyPressed;

    event Action<ScreenLayout>? ScreensChanged;

    /// <summary>The pointer is not where the actions left it, as when the real mouse has moved.</summary>
    event Action<PixelPoint>? PointerMoved;

    ScreenLayout Screens { get; }

    PixelPoint Pointer { get; }
}
