using System.Runtime.InteropServices;

namespace EyeControl.Actuators.Desktop.Windows;

/// <summary>The calls into Windows, as they are in a 64-bit process.</summary>
internal static unsafe partial class User32
{
    private const string Library = "user32.dll";

    [LibraryImport(Library)]
    public static partial int SendInput(int count, ReadOnlySpan<Input> inputs, int size);

    [LibraryImport(Library)]
    public static partial int GetCursorPos(out Point point);

    [LibraryImport(Library)]
    public static partial int GetSystemMetrics(int index);

    [LibraryImport(Library)]
    public static partial short GetAsyncKeyState(int virtualKey);

    [LibraryImport(Library)]
    public static partial int MapVirtualKeyW(int code, int mapping);

    [LibraryImport(Library)]
    public static partial int RegisterHotKey(nint window, int id, int modifiers, int virtualKey);

    [LibraryImport(Library)]
    public static partial void UnregisterHotKey(nint window, int id);

    [LibraryImport(Library)]
    public static partial int PeekMessageW(byte* message, nint window, int first, int last, int remove);

    [LibraryImport(Library)]
    public static partial void SetThreadDpiAwarenessContext(nint context);

    [LibraryImport(Library)]
    public static partial void EnumDisplayMonitors(
        nint device,
        nint clip,
        delegate* unmanaged<nint, nint, Rect*, nint, int> callback,
        nint data
    );

    [LibraryImport("shcore.dll")]
    public static partial int GetDpiForMonitor(nint monitor, int kind, out int horizontal, out int vertical);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Point(int X, int Y);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Rect(int Left, int Top, int Right, int Bottom);

    /// <summary>INPUT: a mouse event (type 0) or a key event (type 1) in the same bytes.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 40)]
    public struct Input
    {
        [FieldOffset(0)]
        public int Type;

        [FieldOffset(8)]
        public int X;

        [FieldOffset(12)]
        public int Y;

        [FieldOffset(16)]
        public int WheelChange;

        [FieldOffset(20)]
        public int MouseFlags;

        [FieldOffset(8)]
        public ushort VirtualKey;

        [FieldOffset(10)]
        public ushort ScanCode;

        [FieldOffset(12)]
        public int KeyFlags;
    }
}
