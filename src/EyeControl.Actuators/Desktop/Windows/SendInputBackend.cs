using System.Text;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;
using static EyeControl.Actuators.Desktop.Windows.User32;

namespace EyeControl.Actuators.Desktop.Windows;

/// <summary>Input for Windows, through SendInput.</summary>
internal sealed unsafe class SendInputBackend : IInputBackend
{
    private const int AbsoluteMoveOnAllScreens = 0x1 | 0x4000 | 0x8000;
    private const int VerticalWheel = 0x800;
    private const int HorizontalWheel = 0x1000;
    private const int NotchSize = 120;
    private const int ExtendedKey = 1;
    private const int KeyUp = 2;
    private const int UnicodeKey = 4;
    private const int ButtonsAreSwapped = 23;
    private const int HotKeyMessage = 0x312;
    private const int ControlAndAlt = 3;

    private PixelRect _desktop;

    public SendInputBackend(Action<string> notify)
    {
        WindowsScreens.UsePhysicalPixels();
        _desktop = WindowsScreens.Read().Bounds;
        // The first look at its messages gives the thread the queue that hot keys are posted to.
        PollPauseKey();
        if ((RegisterHotKey(0, 1, 0, VirtualKeys.Pause) | RegisterHotKey(0, 2, ControlAndAlt, 'P')) == 0)
        {
            notify(Desktops.PauseKeyTaken);
        }
    }

    public string Name => "SendInput";

    public ScreenLayout ReadScreens()
    {
        var screens = WindowsScreens.Read();
        _desktop = screens.Bounds;
        return screens;
    }

    public PixelPoint? ReadPointer() => GetCursorPos(out var point) != 0 ? new PixelPoint(point.X, point.Y) : null;

    public bool PollPauseKey()
    {
        var message = stackalloc byte[48];
        var isPressed = false;
        while (PeekMessageW(message, 0, HotKeyMessage, HotKeyMessage, remove: 1) != 0)
        {
            isPressed = true;
        }
        return isPressed;
    }

    // Always absolute, because Windows accelerates relative moves.
    public void MoveTo(PixelPoint point)
    {
        var (x, y) = AbsoluteAxes.Of(point, _desktop);
        Send([
            new Input
            {
                X = x,
                Y = y,
                MouseFlags = AbsoluteMoveOnAllScreens,
            },
        ]);
    }

    public void SetButton(PointerButton button, bool isDown)
    {
        // SendInput names the physical buttons, which a left-handed caregiver may have swapped.
        var isSwapped = GetSystemMetrics(ButtonsAreSwapped) != 0;
        var physical =
            button == PointerButton.Middle || !isSwapped ? button
            : button == PointerButton.Left ? PointerButton.Right
            : PointerButton.Left;
        Send([ButtonInput(physical, isDown)]);
    }

    public void Scroll(int notchesRight, int notchesDown)
    {
        Input[] turns =
        [
            new() { WheelChange = notchesRight * NotchSize, MouseFlags = HorizontalWheel },
            new() { WheelChange = -notchesDown * NotchSize, MouseFlags = VerticalWheel },
        ];
        Send([.. turns.Where(turn => turn.WheelChange != 0)]);
    }

    public void Type(Rune character) =>
        Send([.. character.ToString().SelectMany(unit => new[] { UnitInput(unit, 0), UnitInput(unit, KeyUp) })]);

    public void Press(KeyChord chord)
    {
        var keys = VirtualKeys.Of(chord);
        Send([.. keys.Select(key => KeyInput(key, 0)), .. keys.Reverse().Select(key => KeyInput(key, KeyUp))]);
    }

    // Only what is down: a stray release of the right button would open a menu.
    public void ReleaseLeftovers()
    {
        (PointerButton Button, int Key)[] buttons =
        [
            (PointerButton.Left, 1),
            (PointerButton.Right, 2),
            (PointerButton.Middle, 4),
        ];
        Send([
            .. buttons
                .Where(each => GetAsyncKeyState(each.Key) < 0)
                .Select(each => ButtonInput(each.Button, isDown: false)),
            .. VirtualKeys
                .Modifiers.Where(each => GetAsyncKeyState(each.Key) < 0)
                .Select(each => KeyInput(each.Key, KeyUp)),
        ]);
    }

    public void Dispose()
    {
        UnregisterHotKey(0, 1);
        UnregisterHotKey(0, 2);
    }

    private static Input ButtonInput(PointerButton button, bool isDown)
    {
        var downFlag = button switch
        {
            PointerButton.Left => 0x2,
            PointerButton.Right => 0x8,
            _ => 0x20,
        };
        return new Input { MouseFlags = isDown ? downFlag : downFlag << 1 };
    }

    private static Input KeyInput(int key, int flags) =>
        new()
        {
            Type = 1,
            VirtualKey = (ushort)key,
            ScanCode = (ushort)MapVirtualKeyW(key, 0),
            KeyFlags = flags | (VirtualKeys.IsExtended(key) ? ExtendedKey : 0),
        };

    private static Input UnitInput(char unit, int flags) =>
        new()
        {
            Type = 1,
            ScanCode = unit,
            KeyFlags = flags | UnicodeKey,
        };

    private static void Send(ReadOnlySpan<Input> inputs)
    {
        if (!inputs.IsEmpty && SendInput(inputs.Length, inputs, sizeof(Input)) != inputs.Length)
        {
            throw new InputException(
                "Windows refused the input, as it does on the lock screen and in administrators' windows; "
                    + "deal with that window using the real mouse."
            );
        }
    }
}
