using System.Runtime.InteropServices;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Native.X11;

/// <summary>An override-redirect window: no window manager focuses, moves or decorates it, and it is on every desktop.</summary>
internal sealed unsafe partial class X11PassiveSurface(nint display, nint window) : IPassiveSurface
{
    private const int OverrideRedirectMask = 1 << 9;
    private const int ShapeBounding = 0;
    private const int ShapeInput = 2;

    // XSetWindowAttributes, counted in longs.
    private const int AttributesLength = 14;
    private const int OverrideRedirectIndex = 11;

    public static X11PassiveSurface? Attach(nint window, bool letsClicksThrough)
    {
        var display = X11Display.XOpenDisplay(0);
        if (display == 0)
        {
            return null;
        }
        var attributes = stackalloc nint[AttributesLength];
        attributes[OverrideRedirectIndex] = 1;
        _ = XChangeWindowAttributes(display, window, OverrideRedirectMask, attributes);
        if (letsClicksThrough)
        {
            XShapeCombineRectangles(display, window, ShapeInput, 0, 0, [], 0, 0, 0);
        }
        // Avalonia maps the window over its own connection, which must not overtake this one.
        _ = XSync(display, 0);
        return new X11PassiveSurface(display, window);
    }

    public void SetShape(IReadOnlyList<PixelRect> parts)
    {
        var rectangles = parts
            .Select(part => new XRectangle((short)part.X, (short)part.Y, (ushort)part.Width, (ushort)part.Height))
            .ToArray();
        XShapeCombineRectangles(display, window, ShapeBounding, 0, 0, rectangles, rectangles.Length, 0, 0);
        _ = XSync(display, 0);
    }

    public void Raise()
    {
        _ = XRaiseWindow(display, window);
        _ = XFlush(display);
    }

    public void Dispose() => _ = XCloseDisplay(display);

    [LibraryImport(X11Display.Library)]
    private static partial int XCloseDisplay(nint display);

    [LibraryImport(X11Display.Library)]
    private static partial int XChangeWindowAttributes(nint display, nint window, nint mask, nint* attributes);

    [LibraryImport(X11Display.Library)]
    private static partial int XRaiseWindow(nint display, nint window);

    [LibraryImport(X11Display.Library)]
    private static partial int XFlush(nint display);

    [LibraryImport(X11Display.Library)]
    private static partial int XSync(nint display, int discard);

    [LibraryImport("libXext.so.6")]
    private static partial void XShapeCombineRectangles(
        nint display,
        nint window,
        int kind,
        int x,
        int y,
        ReadOnlySpan<XRectangle> rectangles,
        int count,
        int operation,
        int ordering
    );

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct XRectangle(short X, short Y, ushort Width, ushort Height);
}
