using System.Collections.Concurrent;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Tests.Desktop;

public sealed class DesktopDriverTests : IDisposable
{
    private readonly FakeBackend _backend = new();
    private readonly ConcurrentQueue<string> _notices = new();
    private readonly SteppedClock _clock = new();
    private readonly DesktopDriver _desktop;

    public DesktopDriverTests() => _desktop = new DesktopDriver(() => _backend, _notices.Enqueue, _clock);

    public void Dispose()
    {
        _desktop.Dispose();
        _backend.Dispose();
    }

    [Fact]
    public void Dispose_InMidDrag_FinishesTheQueueAndReleasesTheButton()
    {
        Perform(new TypeAction("a😀\r\n"), new ButtonAction(PointerButton.Left, true, 0, 0));

        _desktop.Dispose();

        Assert.Equal(["type a", "type 😀", "press Enter", "Left down", "Left up"], _backend.Calls);
    }

    [Fact]
    public void RefusedInput_IsReportedOnce_AndTheRefusedReleaseIsMadeUp()
    {
        Perform(new ButtonAction(PointerButton.Left, true, 0, 0));
        Wait.Until(() => !_backend.Calls.IsEmpty, "the drag begins");
        _backend.Refuses = true;
        Perform(new ButtonAction(PointerButton.Left, false, 0, 0));
        Wait.Until(() => !_notices.IsEmpty, "the refusal is reported");

        _backend.Refuses = false;
        Wait.Until(() => _backend.Calls.Contains("Left up"), "the button is released");
        Perform(new MoveAction(5, 6));
        _desktop.Dispose();

        Assert.Equal(["Left down", "Left up", "move 5,6"], _backend.Calls);
        Assert.Equal(["Refused.", "The desktop accepts input again."], _notices);
    }

    [Fact]
    public void HungDesktop_IsReported_AndOldClicksNeverLand()
    {
        _backend.Hangs = true;
        Wait.Until(() => _backend.IsHanging, "the desktop hangs");
        Perform(new ClickAction(PointerButton.Left, 0, 0), new ButtonAction(PointerButton.Right, false, 0, 0));
        _clock.Advance(seconds: 30);
        Perform(new ScrollAction(0, 1));

        _backend.Hangs = false;
        _desktop.Dispose();

        Assert.Contains("stopped answering", Assert.Single(_notices), StringComparison.Ordinal);
        Assert.Equal(["Right up", "scroll 0,1"], _backend.Calls);
    }

    [Fact]
    public void Click_WhoseMoveWasDroppedAsOld_DoesNotLandElsewhere()
    {
        _backend.Hangs = true;
        Wait.Until(() => _backend.IsHanging, "the desktop hangs");
        Perform(new MoveAction(5, 6));
        _clock.Advance(seconds: 30);
        Perform(new ClickAction(PointerButton.Left, 5, 6), new ButtonAction(PointerButton.Right, true, 5, 6));
        Perform(new MoveAction(7, 8), new ClickAction(PointerButton.Middle, 7, 8));

        _backend.Hangs = false;
        _desktop.Dispose();

        Assert.Equal(["move 7,8", "Middle down", "Middle up"], _backend.Calls);
    }

    [Fact]
    public void Screens_ChangedWhileRunning_AreReportedWithTheirScales()
    {
        ScreenLayout? reported = null;
        _desktop.ScreensChanged += screens => reported = screens;
        _backend.Screens = new([new(new(0, 0, 3840, 2160), 2), new(new(-1920, -200, 1920, 1080))]);

        _clock.Advance(seconds: 2);

        Wait.Until(() => reported is not null, "the change is seen");
        Assert.Equal(_backend.Screens, reported);
    }

    [Theory]
    [InlineData(-1920, -200, 5760, 2360)]
    [InlineData(0, 0, 1366, 768)]
    [InlineData(-7680, 0, 15360, 4320)]
    public void AbsoluteAxes_OnAnyDesktop_HitEveryColumn(int x, int y, int width, int height)
    {
        var desktop = new PixelRect(x, y, width, height);

        for (var column = x; column < desktop.Right; column++)
        {
            var axes = AbsoluteAxes.Of(new PixelPoint(column, desktop.Bottom - 1), desktop);

            Assert.Equal(column, x + (long)axes.X * width / 65536);
            Assert.Equal(column, x + Math.Round((double)axes.X * width / 65536));
            Assert.Equal(desktop.Bottom - 1, y + (long)axes.Y * height / 65536);
        }
    }

    private void Perform(params ControlAction[] actions) =>
        Array.ForEach(actions, action => _desktop.Perform(action, 0));
}
