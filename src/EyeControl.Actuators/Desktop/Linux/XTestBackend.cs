using System.Text;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;
using static EyeControl.Actuators.Desktop.Linux.Xlib;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>Input for X11, through the XTest extension. It owns the display.</summary>
internal sealed class XTestBackend : IInputBackend
{
    private const int WheelUp = 4;
    private const int WheelDown = 5;
    private const int WheelLeft = 6;
    private const int WheelRight = 7;

    private readonly XDisplay _display;
    private readonly BorrowedKeys _borrowed;

    public XTestBackend(XDisplay display)
    {
        (_display, _borrowed) = (display, new BorrowedKeys(display));
        try
        {
            if (XTestQueryExtension(display.Handle, out _, out _, out _, out _) == 0)
            {
                throw new InputException(
                    "This X server has its XTEST extension switched off; switch it on and log in again."
                );
            }
        }
        catch (DllNotFoundException error)
        {
            throw new InputException("The XTest library is missing; install the package libxtst6.", error);
        }
    }

    public string Name => "XTest";

    public ScreenLayout ReadScreens() => _display.ReadScreens();

    public PixelPoint? ReadPointer() => _display.QueryPointer().Position;

    public bool PollPauseKey()
    {
        _borrowed.ReturnIdle();
        return _display.PollPauseKey();
    }

    public void MoveTo(PixelPoint point)
    {
        XTestFakeMotionEvent(_display.Handle, -1, point.X, point.Y, 0);
        _display.Sync();
    }

    public void SetButton(PointerButton button, bool isDown)
    {
        var number = button switch
        {
            PointerButton.Left => 1,
            PointerButton.Middle => 2,
            _ => 3,
        };
        XTestFakeButtonEvent(_display.Handle, number, isDown ? 1 : 0, 0);
        _display.Sync();
    }

    public void Scroll(int notchesRight, int notchesDown)
    {
        Turn(notchesRight < 0 ? WheelLeft : WheelRight, Math.Abs(notchesRight));
        Turn(notchesDown < 0 ? WheelUp : WheelDown, Math.Abs(notchesDown));
        _display.Sync();
    }

    public void Type(Rune character)
    {
        var symbol = KeySymbols.Of(character);
        var keymap = _display.ReadKeymap();
        var keys = keymap.FindTyping(symbol, useAltGr: false) ?? [_borrowed.Borrow(symbol, keymap)];
        // Caps Lock would turn the letter's case round.
        var capsLock = _display.QueryPointer().State & LockMask;
        XkbLockModifiers(_display.Handle, CoreKeyboard, capsLock, 0);
        Strike(keys);
        XkbLockModifiers(_display.Handle, CoreKeyboard, capsLock, capsLock);
        _display.Sync();
    }

    public void Press(KeyChord chord)
    {
        var keymap = _display.ReadKeymap();
        Strike([
            .. KeySymbols.Of(chord).Select(key => keymap.FindKey(key) ?? _borrowed.Borrow(key, _display.ReadKeymap())),
        ]);
        _display.Sync();
    }

    // The server ignores a release unless XTest made the press, so what the real keyboard and mouse hold stays held.
    public unsafe void ReleaseLeftovers()
    {
        var isDown = stackalloc byte[32];
        XQueryKeymap(_display.Handle, isDown);
        for (var code = KeySymbols.XCodeOffset; code < 256; code++)
        {
            if ((isDown[code / 8] >> code % 8 & 1) != 0)
            {
                XTestFakeKeyEvent(_display.Handle, code, 0, 0);
            }
        }
        Array.ForEach(Enum.GetValues<PointerButton>(), button => SetButton(button, isDown: false));
    }

    public void Dispose()
    {
        try
        {
            _borrowed.ReturnAll();
        }
        catch (InputException)
        {
            // The server is gone, and its keyboard with it.
        }
        _display.Dispose();
    }

    // Presses and releases leave in one write, so that a crash cannot fall between them.
    private void Strike(int[] codes)
    {
        Array.ForEach(codes, code => XTestFakeKeyEvent(_display.Handle, code, 1, 0));
        Array.ForEach([.. codes.Reverse()], code => XTestFakeKeyEvent(_display.Handle, code, 0, 0));
        _borrowed.NoteUse(codes[^1]);
    }

    private void Turn(int wheelButton, int notches)
    {
        for (var notch = 0; notch < notches; notch++)
        {
            XTestFakeButtonEvent(_display.Handle, wheelButton, 1, 0);
            XTestFakeButtonEvent(_display.Handle, wheelButton, 0, 0);
        }
    }
}
