using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Native;

/// <summary>A native window that has been told never to take the focus, with the calls that Avalonia lacks.</summary>
internal interface IPassiveSurface : IDisposable
{
    /// <summary>Cuts the window down to these parts, in its own physical pixels. This needs no compositor.</summary>
    void SetShape(IReadOnlyList<PixelRect> parts);

    /// <summary>Puts the window back above menus and other windows that have opened since.</summary>
    void Raise();
}
