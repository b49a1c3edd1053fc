using Avalonia.Controls;
using EyeControl.Host.App.Native.Windows;
using EyeControl.Host.App.Native.X11;

namespace EyeControl.Host.App.Native;

internal static class PassiveSurfaces
{
    /// <summary>Call this before the window is first shown. Null where there is no native window to speak of.</summary>
    public static IPassiveSurface? Attach(Window window, bool letsClicksThrough) =>
        window.TryGetPlatformHandle() switch
        {
            { HandleDescriptor: "XID" } native => X11PassiveSurface.Attach(native.Handle, letsClicksThrough),
            { HandleDescriptor: "HWND" } native => new WindowsPassiveSurface(window, native.Handle, letsClicksThrough),
            _ => null,
        };
}
