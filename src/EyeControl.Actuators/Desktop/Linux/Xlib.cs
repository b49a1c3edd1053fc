using System.Runtime.InteropServices;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>The calls into libX11, libXtst and libXrandr, as they are on 64-bit Linux.</summary>
internal static unsafe partial class Xlib
{
    public const int KeyPress = 2;
    public const int EventBytes = 192;
    public const uint LockMask = 2;
    public const uint CoreKeyboard = 0x100;

    private const string X11 = "libX11.so.6";
    private const string Xtst = "libXtst.so.6";
    private const string Xrandr = "libXrandr.so.2";

    [LibraryImport(X11)]
    public static partial int XInitThreads();

    [LibraryImport(X11, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint XOpenDisplay(string name);

    [LibraryImport(X11)]
    public static partial void XCloseDisplay(nint display);

    [LibraryImport(X11)]
    public static partial nuint XDefaultRootWindow(nint display);

    [LibraryImport(X11)]
    public static partial void XSync(nint display, int discard);

    [LibraryImport(X11)]
    public static partial void XFree(void* data);

    [LibraryImport(X11)]
    public static partial int XPending(nint display);

    [LibraryImport(X11)]
    public static partial void XNextEvent(nint display, int* xEvent);

    [LibraryImport(X11)]
    public static partial void XSetErrorHandler(delegate* unmanaged<nint, nint, int> handler);

    [LibraryImport(X11)]
    public static partial void XSetIOErrorHandler(delegate* unmanaged<nint, int> handler);

    [LibraryImport(X11)]
    public static partial void XSetIOErrorExitHandler(
        nint display,
        delegate* unmanaged<nint, int*, void> handler,
        int* data
    );

    [LibraryImport(X11, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint XGetDefault(nint display, string program, string option);

    [LibraryImport(X11)]
    public static partial int XDisplayWidth(nint display, int screen);

    [LibraryImport(X11)]
    public static partial int XDisplayHeight(nint display, int screen);

    [LibraryImport(X11)]
    public static partial int XQueryPointer(
        nint display,
        nuint window,
        out nuint root,
        out nuint child,
        out int rootX,
        out int rootY,
        out int windowX,
        out int windowY,
        out uint mask
    );

    [LibraryImport(X11)]
    public static partial void XQueryKeymap(nint display, byte* keyBits);

    [LibraryImport(X11)]
    public static partial void XDisplayKeycodes(nint display, out int first, out int last);

    [LibraryImport(X11)]
    public static partial nuint* XGetKeyboardMapping(nint display, byte first, int count, out int symbolsPerKey);

    [LibraryImport(X11)]
    public static partial void XChangeKeyboardMapping(
        nint display,
        int first,
        int symbolsPerKey,
        ReadOnlySpan<nuint> symbols,
        int count
    );

    [LibraryImport(X11)]
    public static partial void XkbLockModifiers(nint display, uint device, uint affected, uint values);

    [LibraryImport(X11)]
    public static partial void XGrabKey(
        nint display,
        int keyCode,
        uint modifiers,
        nuint window,
        int ownerEvents,
        int pointerMode,
        int keyboardMode
    );

    [LibraryImport(Xtst)]
    public static partial int XTestQueryExtension(
        nint display,
        out int events,
        out int errors,
        out int major,
        out int minor
    );

    [LibraryImport(Xtst)]
    public static partial void XTestFakeMotionEvent(nint display, int screen, int x, int y, nuint delay);

    [LibraryImport(Xtst)]
    public static partial void XTestFakeButtonEvent(nint display, int button, int isPress, nuint delay);

    [LibraryImport(Xtst)]
    public static partial void XTestFakeKeyEvent(nint display, int keyCode, int isPress, nuint delay);

    [LibraryImport(Xrandr)]
    public static partial MonitorInfo* XRRGetMonitors(nint display, nuint window, int activeOnly, out int count);

    [LibraryImport(Xrandr)]
    public static partial void XRRFreeMonitors(MonitorInfo* monitors);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct MonitorInfo(
        nuint Name,
        int IsPrimary,
        int IsAutomatic,
        int OutputCount,
        int X,
        int Y,
        int Width,
        int Height,
        int WidthMillimetres,
        int HeightMillimetres,
        nint Outputs
    );
}
