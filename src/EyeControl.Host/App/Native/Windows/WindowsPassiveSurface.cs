using System.Runtime.InteropServices;
using Avalonia.Controls;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Native.Windows;

internal sealed partial class WindowsPassiveSurface : IPassiveSurface
{
    private const uint NoActivateToolWindow = 0x08000000 | 0x80;
    private const uint LayeredTransparent = 0x80000 | 0x20;
    private const int ExtendedStyleIndex = -20;
    private const uint MouseActivateMessage = 0x21;
    private const nint DoNotActivate = 3;
    private const uint UseAlpha = 2;
    private const int RegionUnion = 2;
    private const nint TopmostBand = -1;
    private const uint KeepSizePlaceAndFocus = 0x1 | 0x2 | 0x10;

    private readonly nint _handle;

    public WindowsPassiveSurface(Window window, nint handle, bool letsClicksThrough)
    {
        _handle = handle;
        var added = NoActivateToolWindow | (letsClicksThrough ? LayeredTransparent : 0);
        Win32Properties.AddWindowStylesCallback(window, (style, extended) => (style, extended | added));
        Win32Properties.AddWndProcHookCallback(window, RefuseActivation);
        _ = SetWindowLongW(handle, ExtendedStyleIndex, GetWindowLongW(handle, ExtendedStyleIndex) | added);
        if (letsClicksThrough)
        {
            // A layered window is invisible until it is given an opacity.
            _ = SetLayeredWindowAttributes(handle, 0, byte.MaxValue, UseAlpha);
        }
    }

    public void SetShape(IReadOnlyList<PixelRect> parts)
    {
        var shape = CreateRectRgn(0, 0, 0, 0);
        foreach (var part in parts)
        {
            var piece = CreateRectRgn(part.X, part.Y, part.Right, part.Bottom);
            _ = CombineRgn(shape, shape, piece, RegionUnion);
            _ = DeleteObject(piece);
        }
        // On success the window owns the region.
        if (SetWindowRgn(_handle, shape, 1) == 0)
        {
            _ = DeleteObject(shape);
        }
    }

    public void Raise() => _ = SetWindowPos(_handle, TopmostBand, 0, 0, 0, 0, KeepSizePlaceAndFocus);

    public void Dispose() { }

    // The extended style alone still lets a click take the focus.
    private static nint RefuseActivation(nint window, uint message, nint wParam, nint lParam, ref bool handled)
    {
        handled = message == MouseActivateMessage;
        return handled ? DoNotActivate : 0;
    }

    [LibraryImport("user32")]
    private static partial uint GetWindowLongW(nint window, int index);

    [LibraryImport("user32")]
    private static partial uint SetWindowLongW(nint window, int index, uint value);

    [LibraryImport("user32")]
    private static partial int SetLayeredWindowAttributes(nint window, uint colorKey, byte alpha, uint flags);

    [LibraryImport("user32")]
    private static partial int SetWindowRgn(nint window, nint region, int redraw);

    [LibraryImport("user32")]
    private static partial int SetWindowPos(nint window, nint after, int x, int y, int width, int height, uint flags);

    [LibraryImport("gdi32")]
    private static partial nint CreateRectRgn(int left, int top, int right, int bottom);

    [LibraryImport("gdi32")]
    private static partial int CombineRgn(nint into, nint first, nint second, int mode);

    [LibraryImport("gdi32")]
    private static partial int DeleteObject(nint handle);
}
