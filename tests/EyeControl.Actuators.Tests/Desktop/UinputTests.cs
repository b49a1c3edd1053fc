using System.Text;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop.Linux;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Tests.Desktop;

/// <summary>Checks the bytes that would go to the kernel, since a test machine seldom has /dev/uinput.</summary>
public sealed class UinputTests : IDisposable
{
    private readonly MemoryStream _keyboard = new();
    private readonly MemoryStream _pointer = new();

    public void Dispose()
    {
        _keyboard.Dispose();
        _pointer.Dispose();
    }

    [Fact]
    public void PointerEvents_HaveTheKernelsLayout()
    {
        using var backend = new UinputBackend(_keyboard, _pointer, null);

        backend.MoveTo(new PixelPoint(960, 5000));
        backend.SetButton(PointerButton.Right, isDown: true);
        backend.Scroll(0, 5);

        Assert.Equal(
            [(3, 0, 32773), (3, 1, 65483), default, (1, 0x111, 1), default, (2, 6, 0), (2, 8, -5), default],
            Events(_pointer)
        );
    }

    [Fact]
    public void Keys_WithNoLayoutToRead_AreThoseOfTheUsKeyboard()
    {
        using var backend = new UinputBackend(_keyboard, _pointer, null);

        backend.Type(new Rune('?'));
        backend.Press(new KeyChord("F11", KeyModifiers.Alt));

        Assert.Equal("+42 +53 -53 -42 +56 +87 -87 -56", Keys());
    }

    [Fact]
    public void Keys_UnderAGermanLayout_FollowIt()
    {
        using var server = new XServer();
        server.Run("setxkbmap", "de");
        using var backend = new UinputBackend(_keyboard, _pointer, XDisplay.Open(server.Display));

        Array.ForEach(['z', 'ö', '@'], character => backend.Type(new Rune(character)));

        Assert.Equal("+21 -21 +39 -39 +100 +16 -16 -100", Keys());
    }

    [Fact]
    public void CharacterOutsideTheLayout_IsEnteredByItsCodePoint_OrRefused()
    {
        using var plain = new UinputBackend(_keyboard, _pointer, null);
        using var withInputMethod = new UinputBackend(_keyboard, _pointer, null) { HasUnicodeEntry = true };

        Assert.Throws<InputException>(() => plain.Type(new Rune('é')));
        withInputMethod.Type(new Rune('é'));

        Assert.Equal("+29 +42 +22 -22 -42 -29 +18 -18 +10 -10 +57 -57", Keys());
    }

    [Fact]
    public void Create_OnAFileThatIsNoDevice_IsRefusedInWords()
    {
        Requires.Linux();
        using var files = new ScratchFolder();

        var refusal = Assert.Throws<InputException>(() => UinputDevices.Create(files.Write("uinput", "")));

        Assert.Contains("would not create a device", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MissingPermission_NamesTheUdevRule() =>
        Assert.Matches(
            "uaccess.*/etc/udev/rules.d/",
            UinputDevices.Explain(new UnauthorizedAccessException(), "/dev/uinput")
        );

    private static IEnumerable<(int Type, int Code, int Value)> Events(MemoryStream device) =>
        device
            .ToArray()
            .Chunk(24)
            .Select(bytes =>
                (
                    (int)BitConverter.ToUInt16(bytes, 16),
                    (int)BitConverter.ToUInt16(bytes, 18),
                    BitConverter.ToInt32(bytes, 20)
                )
            );

    private string Keys() =>
        string.Join(
            ' ',
            Events(_keyboard).Where(each => each.Type == 1).Select(key => $"{(key.Value == 1 ? '+' : '-')}{key.Code}")
        );
}
