using System.Runtime.InteropServices;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Desktop.Windows;

/// <summary>The monitors, each with its own scale.</summary>
internal static unsafe class WindowsScreens
{
    private const nint PerMonitorAware = -3;

    /// <summary>Without this, Windows gives the calling thread positions shrunk by each monitor's scale.</summary>
    public static void UsePhysicalPixels() => User32.SetThreadDpiAwarenessContext(PerMonitorAware);

    public static ScreenLayout Read()
    {
        var screens = new List<ScreenArea>();
        using var handle = new GCHandle<List<ScreenArea>>(screens);
        User32.EnumDisplayMonitors(0, 0, &Add, GCHandle<List<ScreenArea>>.ToIntPtr(handle));
        // The main monitor is the one at the origin.
        return new ScreenLayout([.. screens.OrderByDescending(screen => screen.Bounds.Contains(default))]);
    }

    [UnmanagedCallersOnly]
    private static int Add(nint monitor, nint _, User32.Rect* area, nint list)
    {
        var scale = User32.GetDpiForMonitor(monitor, 0, out var dpi, out var _) == 0 ? dpi / 96.0 : 1;
        var bounds = PixelRect.FromEdges(area->Left, area->Top, area->Right, area->Bottom);
        GCHandle<List<ScreenArea>>.FromIntPtr(list).Target.Add(new ScreenArea(bounds, scale));
        return 1;
    }
}
