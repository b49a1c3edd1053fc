using System.Collections.Concurrent;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Desktop.Linux;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Tests.Desktop;

public sealed class XTestTests : IDisposable
{
    private readonly XServer _server = new(1280, 800);
    private readonly ConcurrentQueue<string> _notices = new();

    public void Dispose() => _server.Dispose();

    [Fact]
    public void Actions_ReachAnotherProgram()
    {
        var window = new XEventWindow(_server);
        using var desktop = Open();

        desktop.Perform(new MoveAction(1279, 17), 0);
        desktop.Perform(new ClickAction(PointerButton.Right, 1279, 17), 0);
        desktop.Perform(new ScrollAction(Right: -1, Down: 1), 0);
        desktop.Perform(new KeyAction(new KeyChord("C", KeyModifiers.Ctrl)), 0);

        Assert.Equal(
            [
                "ButtonPress 3 at 1279,17",
                "ButtonRelease 3 at 1279,17",
                "ButtonPress 6 at 1279,17",
                "ButtonRelease 6 at 1279,17",
                "ButtonPress 5 at 1279,17",
                "ButtonRelease 5 at 1279,17",
                "KeyPress Control_L",
                "KeyPress c",
                "KeyRelease c",
                "KeyRelease Control_L",
            ],
            window.WaitForEvents(10)
        );
    }

    [Fact]
    public void EveryNamedKey_ArrivesAsItself()
    {
        var window = new XEventWindow(_server);
        using var desktop = Open();

        Assert.All(KeyChord.NamedKeys, key => desktop.Perform(new KeyAction(new KeyChord(key)), 0));

        Assert.Equal(
            "BackSpace Return Tab Escape space Delete Insert Left Right Up Down Home End Prior Next F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12",
            string.Join(
                ' ',
                window.WaitForEvents(2 * KeyChord.NamedKeys.Count).Select(each => each.Split(' ')[1]).Distinct()
            )
        );
    }

    [Theory]
    [InlineData("us", false)]
    [InlineData("de", true)]
    public void Text_InAnyLayoutAndWithCapsLock_ArrivesFromItsFirstCharacter(string layout, bool capsLock)
    {
        const string Text = "Éa zY@<1> é€ñж\n";
        using var files = new ScratchFolder();
        var typed = files.Write("typed", "");
        _server.Run("setxkbmap", layout);
        _server.Start("xterm", "-T", "editor", "-geometry", "250x70+0+0", "-e", "sh", "-c", $"cat > '{typed}'");
        _server.WaitForWindow("editor");
        if (capsLock)
        {
            _server.Run("xdotool", "key", "Caps_Lock");
        }
        using var desktop = Open();

        desktop.Perform(new TypeAction(Text), 0);

        Wait.Until(() => File.ReadAllText(typed).EndsWith('\n'), "the line arrives");
        Assert.Equal(Text, File.ReadAllText(typed));
    }

    [Fact]
    public void BorrowedKeys_AtExit_AreGivenBack()
    {
        using var observer = XDisplay.Open(_server.Display);
        var desktop = Open();
        desktop.Perform(new TypeAction("ñ"), 0);
        Wait.Until(() => observer.ReadKeymap().FindKey('ñ') is not null, "a key is borrowed");

        desktop.Dispose();

        Assert.Null(observer.ReadKeymap().FindKey('ñ'));
    }

    [Fact]
    public void Open_AfterACrashLeftThingsHeld_ReleasesThem()
    {
        const uint ShiftAndLeftButton = 0x101;
        using var observer = XDisplay.Open(_server.Display);
        _server.Run("xdotool", "keydown", "shift", "mousedown", "1");
        Assert.Equal(ShiftAndLeftButton, observer.QueryPointer().State);

        using var desktop = Open();

        Assert.Equal(0u, observer.QueryPointer().State);
    }

    [Theory]
    [InlineData("Pause")]
    [InlineData("ctrl+alt+p")]
    public void PauseKey_PressedInAnotherProgram_IsHeard(string key)
    {
        using var desktop = Open();
        var presses = 0;
        desktop.PauseKeyPressed += () => presses++;

        _server.Run("xdotool", "key", key);

        Wait.Until(() => presses == 1, "the key is heard");
        Assert.Empty(_notices);
    }

    [Fact]
    public void PauseKey_TakenByAnotherProgram_IsReported()
    {
        using var first = Open();
        using var second = Open();

        Assert.Contains("eyecontrol pause", Assert.Single(_notices), StringComparison.Ordinal);
    }

    [Fact]
    public void RealMouse_MovesThePointer_AndIsReported()
    {
        using var desktop = Open();
        var reported = new ConcurrentQueue<PixelPoint>();
        desktop.PointerMoved += reported.Enqueue;
        desktop.Perform(new MoveAction(100, 100), 0);
        Wait.Until(() => _server.Pointer == (100, 100), "the pointer has moved");

        _server.Run("xdotool", "mousemove", "300", "200");

        Wait.Until(() => !reported.IsEmpty, "the move is reported");
        Assert.Equal([new PixelPoint(300, 200)], reported);
    }

    [Fact]
    public void Monitors_ChangedWhileRunning_AreFollowedWithTheMainOneFirst()
    {
        using var desktop = Open();
        Assert.Equal(new PixelRect(0, 0, 1280, 800), Assert.Single(desktop.Screens.Screens).Bounds);

        _server.Run("xrandr", "--setmonitor", "side", "480/100x600/100+0+100", "screen");
        _server.Run("xrandr", "--setmonitor", "*main", "800/200x800/200+480+0", "none");

        Wait.Until(() => desktop.Screens.Screens.Count == 2, "both monitors are seen");
        Assert.Equal(
            [new PixelRect(480, 0, 800, 800), new PixelRect(0, 100, 480, 600)],
            desktop.Screens.Screens.Select(screen => screen.Bounds)
        );
    }

    [Fact]
    public void ServerGone_IsReported_AndTheProgramLives()
    {
        var doomed = new XServer();
        using var desktop = Open(new() { ["DISPLAY"] = doomed.Display });

        doomed.Dispose();
        desktop.Perform(new TypeAction("é"), 0);

        Wait.Until(() => !_notices.IsEmpty, "the loss is reported");
        desktop.Dispose();
        Assert.Contains("connection to the desktop is lost", Assert.Single(_notices), StringComparison.Ordinal);
    }

    [Fact]
    public void Wayland_WithoutUinput_FallsBackToXTestAndSaysSo()
    {
        using var desktop = Open(new() { ["DISPLAY"] = _server.Display, ["WAYLAND_DISPLAY"] = "wayland-0" });

        desktop.Perform(new MoveAction(7, 9), 0);

        Wait.Until(() => _server.Pointer == (7, 9), "the pointer has moved");
        Assert.Matches("modprobe uinput.*only X11 programs", Assert.Single(_notices));
    }

    [Fact]
    public void Open_WithNoDisplay_SaysWhatIsMissing() =>
        Assert.Contains(
            "DISPLAY is not set",
            Assert.Throws<InputException>(() => Open([])).Message,
            StringComparison.Ordinal
        );

    private DesktopDriver Open(Dictionary<string, string>? variables = null)
    {
        variables ??= new() { ["DISPLAY"] = _server.Display };
        var missingDevice = Path.Combine(AppContext.BaseDirectory, "no-uinput");
        return new(
            () => LinuxDesktop.Open(variables.GetValueOrDefault, _notices.Enqueue, missingDevice),
            _notices.Enqueue
        );
    }
}
