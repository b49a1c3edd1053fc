using System.Runtime.InteropServices;

namespace EyeControl.WindowsCheck;

/// <summary>A text box that fills the screen and writes down the mouse messages it gets.</summary>
internal sealed unsafe partial class TargetWindow
{
    private const uint VisibleMultilinePopup = 0x80000000 | 0x10000000 | 0x4;

    private readonly nint _handle;

    public TargetWindow(int width, int height)
    {
        _handle = CreateWindowExW(0, "EDIT", "", VisibleMultilinePopup, 0, 0, width, height, 0, 0, 0, 0);
        SetForegroundWindow(_handle);
        SetFocus(_handle);
    }

    public List<string> Mouse { get; } = [];

    public string Text
    {
        get
        {
            var text = stackalloc char[200];
            return new string(text, 0, GetWindowTextW(_handle, text, 200));
        }
    }

    /// <summary>Handles messages until the condition holds. False if it does not within half a minute.</summary>
    public bool PumpUntil(Func<bool> condition)
    {
        for (var turn = 0; turn < 3000 && !condition(); turn++)
        {
            while (PeekMessageW(out var message, 0, 0, 0, remove: 1) != 0)
            {
                Handle(message);
            }
            Thread.Sleep(10);
        }
        return condition();
    }

    private void Handle(Message message)
    {
        var notches = (short)(message.WParam >> 16) / 120;
        var name = message.Kind switch
        {
            0x201 or 0x203 => "left down",
            0x202 => "left up",
            0x204 => "right down",
            0x205 => "right up",
            0x20A => $"wheel {notches}",
            0x20E => $"sideways {notches}",
            _ => null,
        };
        if (name is null)
        {
            TranslateMessage(message);
            DispatchMessageW(message);
        }
        else
        {
            Mouse.Add($"{name} at {message.X},{message.Y}");
        }
    }

    [LibraryImport("user32.dll", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateWindowExW(
        uint extendedStyle,
        string className,
        string text,
        uint style,
        int x,
        int y,
        int width,
        int height,
        nint parent,
        nint menu,
        nint instance,
        nint data
    );

    [LibraryImport("user32.dll")]
    private static partial void SetForegroundWindow(nint window);

    [LibraryImport("user32.dll")]
    private static partial void SetFocus(nint window);

    [LibraryImport("user32.dll")]
    private static partial int GetWindowTextW(nint window, char* text, int capacity);

    [LibraryImport("user32.dll")]
    private static partial int PeekMessageW(out Message message, nint window, int first, int last, int remove);

    [LibraryImport("user32.dll")]
    private static partial void TranslateMessage(in Message message);

    [LibraryImport("user32.dll")]
    private static partial void DispatchMessageW(in Message message);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Message(
        nint Window,
        uint Kind,
        nint WParam,
        nint LParam,
        uint Time,
        int X,
        int Y,
        uint Private
    );
}
