using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;
using static EyeControl.Actuators.Desktop.Linux.UinputDevices;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>Input for Wayland, as events of a virtual keyboard and pointer. It owns both, and the display.</summary>
/// <param name="keyboard">The keyboard device.</param>
/// <param name="pointer">The pointer device.</param>
/// <param name="xWayland">Tells the screens and the layout. Without it, one screen and the US layout are assumed.</param>
internal sealed class UinputBackend(Stream keyboard, Stream pointer, XDisplay? xWayland) : IInputBackend
{
    private const int EventBytes = 24;
    private PixelRect _desktop = ScreenLayout.FullHd.Bounds;

    public string Name => "uinput";

    /// <summary>The desktop's input method takes Ctrl+Shift+U, a code point and a space for any character.</summary>
    public bool HasUnicodeEntry { get; init; }

    private Keymap Keymap => xWayland?.ReadKeymap() ?? Keymap.UnitedStates;

    public ScreenLayout ReadScreens()
    {
        var screens = xWayland?.ReadScreens() ?? ScreenLayout.FullHd;
        _desktop = screens.Bounds;
        return screens;
    }

    public PixelPoint? ReadPointer() => null;

    public bool PollPauseKey() => xWayland?.PollPauseKey() ?? false;

    public void MoveTo(PixelPoint point)
    {
        var (x, y) = AbsoluteAxes.Of(point, _desktop);
        Write(pointer, [new(AbsoluteEvent, 0, x), new(AbsoluteEvent, 1, y), default]);
    }

    public void SetButton(PointerButton button, bool isDown)
    {
        var offset = button switch
        {
            PointerButton.Left => 0,
            PointerButton.Right => 1,
            _ => 2,
        };
        Write(pointer, [new(KeyEvent, LeftButton + offset, isDown ? 1 : 0), default]);
        // The desktop takes presses and releases within 25 ms of each other for a worn switch, and merges them.
        Thread.Sleep(30);
    }

    public void Scroll(int notchesRight, int notchesDown) =>
        Write(
            pointer,
            [new(RelativeEvent, HorizontalWheel, notchesRight), new(RelativeEvent, Wheel, -notchesDown), default]
        );

    public void Type(Rune character)
    {
        if (Keymap.FindTyping(KeySymbols.Of(character), useAltGr: true) is { } keys)
        {
            Strike(keys);
            return;
        }
        if (!HasUnicodeEntry || character.IsAscii)
        {
            throw new InputException(
                $"The keyboard layout has no '{character}'; choose a layout that has it, or install IBus."
            );
        }
        Press(new KeyChord("U", KeyModifiers.Ctrl | KeyModifiers.Shift));
        foreach (var digit in character.Value.ToString("x", CultureInfo.InvariantCulture) + " ")
        {
            Type(new Rune(digit));
        }
    }

    public void Press(KeyChord chord)
    {
        var keymap = Keymap;
        Strike([
            .. KeySymbols
                .Of(chord)
                .Select(key => keymap.FindKey(key) ?? Keymap.UnitedStates.FindKey(key))
                .OfType<int>(),
        ]);
    }

    /// <summary>The kernel did that when the crashed run's devices closed.</summary>
    public void ReleaseLeftovers() { }

    public void Dispose()
    {
        keyboard.Dispose();
        pointer.Dispose();
        xWayland?.Dispose();
    }

    private static void Write(Stream device, InputEvent[] events)
    {
        var bytes = new byte[events.Length * EventBytes];
        for (var index = 0; index < events.Length; index++)
        {
            var fields = bytes.AsSpan(index * EventBytes + 16);
            BinaryPrimitives.WriteUInt16LittleEndian(fields, events[index].Type);
            BinaryPrimitives.WriteUInt16LittleEndian(fields[2..], (ushort)events[index].Code);
            BinaryPrimitives.WriteInt32LittleEndian(fields[4..], events[index].Value);
        }
        try
        {
            device.Write(bytes);
        }
        catch (IOException error)
        {
            throw new InputException("The virtual keyboard and pointer have gone; start EyeControl again.", error);
        }
    }

    private void Strike(int[] xCodes)
    {
        var changes = xCodes.Select(code => (code, value: 1)).Concat(xCodes.Reverse().Select(code => (code, value: 0)));
        Write(
            keyboard,
            [
                .. changes.SelectMany(key =>
                    new InputEvent[] { new(KeyEvent, key.code - KeySymbols.XCodeOffset, key.value), default }
                ),
            ]
        );
        // The kernel keeps only a few dozen events for the desktop, so a long text must not come at once.
        Thread.Sleep(4);
    }

    /// <summary>The default value ends a group of events.</summary>
    private readonly record struct InputEvent(ushort Type, int Code, int Value);
}
