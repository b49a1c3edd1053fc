using System.Globalization;
using System.Runtime.InteropServices;
using EyeControl.Acquisition;
using EyeControl.Actuators.Pointing;
using static EyeControl.Actuators.Desktop.Linux.Xlib;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>A connection to an X server, and what can be learned through it. It outlives the server, which Xlib alone does not.</summary>
internal sealed unsafe class XDisplay : IDisposable
{
    private const uint AnyModifier = 1 << 15;
    private const uint ControlAndAlt = 4 | 8;
    private const uint NumLockMask = 16;
    private const int Asynchronous = 1;

    [ThreadStatic]
    private static int _errorCount;

    private readonly nint _handle;
    private readonly nuint _root;
    private readonly int* _isLost = (int*)NativeMemory.AllocZeroed(sizeof(int));

    private XDisplay(nint handle)
    {
        (_handle, _root) = (handle, XDefaultRootWindow(handle));
        try
        {
            XSetIOErrorExitHandler(handle, &OnConnectionLost, _isLost);
            XSetIOErrorHandler(&IgnoreIoError);
        }
        catch (EntryPointNotFoundException)
        {
            // Before version 1.7, Xlib always ends the process along with the server.
        }
    }

    public nint Handle =>
        *_isLost == 0
            ? _handle
            : throw new InputException("The connection to the desktop is lost; log in, and start EyeControl again.");

    public static XDisplay Open(string name)
    {
        try
        {
            _ = XInitThreads();
            var handle = XOpenDisplay(name);
            return handle != 0
                ? new XDisplay(handle)
                : throw new InputException(
                    $"The display '{name}' cannot be opened; start from the desktop session, or use --dry-run."
                );
        }
        catch (DllNotFoundException error)
        {
            throw new InputException("The X11 library is missing; install the package libx11-6.", error);
        }
    }

    /// <summary>Waits until the server has carried out everything sent.</summary>
    public void Sync()
    {
        XSync(Handle, 0);
        _ = Handle;
    }

    /// <summary>The pointer's place, and the mask of buttons, modifiers and keyboard group.</summary>
    public (PixelPoint Position, uint State) QueryPointer()
    {
        _ = XQueryPointer(Handle, _root, out _, out _, out var x, out var y, out _, out _, out var state);
        _ = Handle;
        return (new PixelPoint(x, y), state);
    }

    public ScreenLayout ReadScreens()
    {
        // X11 has one scale for the whole desktop.
        var dpi = Marshal.PtrToStringUTF8(XGetDefault(Handle, "Xft", "dpi"));
        var scale = double.TryParse(dpi, CultureInfo.InvariantCulture, out var value) && value > 0 ? value / 96 : 1;
        var monitors = ReadMonitors()
            .OrderByDescending(monitor => monitor.IsPrimary)
            .Select(monitor => new PixelRect(monitor.X, monitor.Y, monitor.Width, monitor.Height))
            .DefaultIfEmpty(new PixelRect(0, 0, XDisplayWidth(Handle, 0), XDisplayHeight(Handle, 0)));
        return new ScreenLayout([.. monitors.Distinct().Select(bounds => new ScreenArea(bounds, scale))]);
    }

    public Keymap ReadKeymap()
    {
        var group = (int)(QueryPointer().State >> 13 & 3);
        XDisplayKeycodes(Handle, out var first, out var last);
        var symbols = XGetKeyboardMapping(Handle, (byte)first, last - first + 1, out var perKey);
        _ = Handle;
        var keymap = new Keymap(first, perKey, new Span<nuint>(symbols, (last - first + 1) * perKey).ToArray(), group);
        XFree(symbols);
        return keymap;
    }

    /// <summary>Claims Pause, and Ctrl+Alt+P for keyboards without it. False when other programs hold both.</summary>
    public bool GrabPauseKeys()
    {
        var keymap = ReadKeymap();
        var hasPause = Grab(keymap.FindKey(KeySymbols.Pause), [AnyModifier]);
        uint[] locks = [0, LockMask, NumLockMask, LockMask | NumLockMask];
        return Grab(keymap.FindKey('p'), [.. locks.Select(held => held | ControlAndAlt)]) || hasPause;
    }

    public bool PollPauseKey()
    {
        var xEvent = stackalloc int[EventBytes / sizeof(int)];
        var isPressed = false;
        while (XPending(Handle) > 0)
        {
            XNextEvent(Handle, xEvent);
            isPressed |= xEvent[0] == KeyPress;
        }
        return isPressed;
    }

    public void Dispose()
    {
        XCloseDisplay(_handle);
        NativeMemory.Free(_isLost);
    }

    [UnmanagedCallersOnly]
    private static void OnConnectionLost(nint _, int* isLost) => *isLost = 1;

    [UnmanagedCallersOnly]
    private static int IgnoreIoError(nint _) => 0;

    [UnmanagedCallersOnly]
    private static int CountError(nint _1, nint _2) => ++_errorCount;

    private bool Grab(int? keyCode, uint[] modifierSets)
    {
        if (keyCode is not { } code)
        {
            return false;
        }
        // Xlib's own handler would end the process when a grab is refused, so it is never put back.
        XSetErrorHandler(&CountError);
        _errorCount = 0;
        foreach (var modifiers in modifierSets)
        {
            XGrabKey(Handle, code, modifiers, _root, 0, Asynchronous, Asynchronous);
        }
        Sync();
        return _errorCount == 0;
    }

    private MonitorInfo[] ReadMonitors()
    {
        try
        {
            var list = XRRGetMonitors(Handle, _root, 1, out var count);
            var monitors = list is null ? [] : new Span<MonitorInfo>(list, count).ToArray();
            XRRFreeMonitors(list);
            return monitors;
        }
        catch (DllNotFoundException)
        {
            return [];
        }
    }
}
