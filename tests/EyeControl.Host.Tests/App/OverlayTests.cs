using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using CsCheck;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Cues;
using EyeControl.Host.App.Overlay;
using EyeControl.Host.App.Practice;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Tests.App;

public sealed class OverlayTests
{
    private static readonly Gesture[] Glances = [Gesture.Left, Gesture.Right, Gesture.Up, Gesture.Down];
    private static readonly Gesture[] Usual = [.. Glances, Gesture.Frontalis, Gesture.LongBlink];

    // A full HD screen, with one at 200% to its left and higher up.
    private static readonly ScreenLayout Mixed = new([
        new(new(0, 0, 1920, 1080)),
        new(new(-3840, -400, 3840, 2160), 2),
    ]);

    [AvaloniaTheory]
    [InlineData("paused", ModeKind.Paused, 6, 0, "Wake")]
    [InlineData("zoom", ModeKind.Cursor, 6, 3, "Click")]
    [InlineData("menu", ModeKind.Menu, 6, 0, "Menu")]
    [InlineData("keyboard", ModeKind.Keyboard, 6, 1, "Keyboard")]
    [InlineData("keyboard-two-gestures", ModeKind.Keyboard, 2, 0, "Keyboard")]
    [InlineData("scanning-menu", ModeKind.Menu, 1, 0, "Wait for it")]
    [InlineData("scanning-zoom", ModeKind.Cursor, 1, 1, "Wait for it")]
    internal void Panels_InEachState_SayWhatGesturesDo(
        string name,
        ModeKind mode,
        int gestureCount,
        int steps,
        string expected
    )
    {
        Gesture[] gestures = gestureCount == 1 ? [Gesture.Frontalis] : Usual[..gestureCount];
        var desktop = new PracticeDesktop();
        var controller = new Controller(
            new(),
            gestures,
            desktop,
            new() { StartMode = mode, Screens = desktop.Screens }
        );
        for (var step = 0; step < steps; step++)
        {
            Give(controller, gestures[0]);
        }
        var screen = new PracticeScreen();
        var window = new Window { SizeToContent = SizeToContent.WidthAndHeight, Content = screen };
        window.Show();

        screen.Show(Snapshot(controller.View, controller.TimeSeconds), desktop, hasExit: true, clockSeconds: 0);

        Accessibility.AssertNamed(window);
        Screenshot.Save(window, $"user-{name}");
        Assert.Contains(Accessibility.WordsIn(window), words => words.Contains(expected, StringComparison.Ordinal));
        window.Close();
    }

    [Fact]
    public void Zoom_AnyPathOnMixedScreens_IsDrawnOnTheScreensAndNeverUnderTheStatusPanel() =>
        Assert.All(Gen.Int[0, 3].Select(index => Glances[index]).Array[0, 8].Cases(200), path =>
        {
            var controller = new Controller(
                new(),
                Usual,
                new PracticeDesktop(),
                new() { StartMode = ModeKind.Cursor, Screens = Mixed }
            );
            Array.ForEach(path, glance => Give(controller, glance));
            var view = controller.View;
            var screen = Mixed.ScreenAt(view.Pointer);
            var status = PanelPlaces.For(view, screen, new(330, 300)).Status;
            var figure = ZoomFigure.Of(view.Zoom, Mixed);

            Assert.Equal(status, status.Intersect(screen.Bounds));
            Assert.Equal(330 * screen.Scale, status.Width);
            Assert.False(status.Contains(view.Pointer));
            Assert.InRange(figure.Badges.Count, (view.Zoom?.Parts.Count ?? 0) - 2, 4);
            Assert.All(figure.Badges, badge =>
                Assert.Contains(Mixed.Screens, each => each.Bounds.Intersect(badge.Square) == badge.Square)
            );
        });

    [Theory]
    [InlineData(1920, 1080, 1, 200)]
    [InlineData(1920, 1080, 1, 1000)]
    [InlineData(1366, 768, 2, 700)]
    [InlineData(800, 480, 1, 100)]
    public void Keyboard_OnAnyScreen_FitsAndIsClearOfTheStatusPanel(
        int width,
        int height,
        double panelScale,
        int pointerY
    )
    {
        var screen = new ScreenArea(new(0, 0, width, height));
        var view = new Controller(
            new(),
            Usual,
            new PracticeDesktop(),
            new() { StartMode = ModeKind.Keyboard }
        ).View with
        {
            Pointer = new(width / 2, pointerY),
        };

        var (status, place) = PanelPlaces.For(view, screen, new(330, 300), panelScale);

        var board = Assert.NotNull(place);
        Assert.Equal(board, board.Intersect(screen.Bounds));
        Assert.False(board.Overlaps(status));
        Assert.False(board.Contains(view.Pointer));
    }

    [Fact]
    public void Dropout_Short_ShowsOnlyTheBadgeWhileALongOneIsExplained()
    {
        var model = new OverlayViewModel();
        var lost = new ControlView
        {
            IsSignalUsable = false,
            Notice = "Check the cable.",
            Hints = [new(Gesture.Left, "Zoom left")],
        };
        var late = SignalSummary.Of(SourceState.Late, SignalStatus.Good);

        model.Show(lost, late, signalSeconds: 5, clockSeconds: 10);
        model.Show(lost, late, signalSeconds: 5, clockSeconds: 11.5);
        Assert.Equal(("", "Signal delayed"), (model.Notice, model.Signal.Text));
        Assert.Single(model.Hints);

        model.Show(lost, late, signalSeconds: 5, clockSeconds: 13);
        Assert.Equal("Check the cable.", model.Notice);
        Assert.Empty(model.Hints);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void LastingTrouble_OffersOnlyTheCallsForHelpThatCanBeHeard(bool isUnplugged)
    {
        var model = new OverlayViewModel();
        var controller = new Controller(new(), Usual, new PracticeDesktop(), new() { StartMode = ModeKind.Paused });
        controller.OnSignalStatus(new([new(1, SignalFault.Loose, "An electrode is loose.")]), timeSeconds: 1);
        if (isUnplugged)
        {
            controller.OnSignalLost("Check the cable.");
        }

        model.Show(controller.View, SignalSummary.Of(SignalFault.Loose), signalSeconds: 1, clockSeconds: 10);
        model.Show(controller.View, SignalSummary.Of(SignalFault.Loose), signalSeconds: 1, clockSeconds: 15);

        Assert.Equal(isUnplugged ? [] : ["Call for help"], model.Sequences.Select(row => row.Text));
        Assert.Equal(!isUnplugged, model.Prompt.Contains("swing your eyes", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("I am in pain", "I am in pain")]
    [InlineData("Please wait, I am typing", "Please wait,\nI am typing")]
    [InlineData("internationalisation", "internationalisation")]
    [InlineData("Please open the window a little and draw the curtain", "Please open the window\na little and dra…")]
    public void KeyLabel_Long_TakesTwoLinesAtMost(string label, string shown) =>
        Assert.Equal(shown, KeyLabel.Fold(label));

    [Fact]
    public void Alarms_WhileTyping_AreSaidInWords()
    {
        var model = new OverlayViewModel();
        var calling = new ControlView { Mode = ModeKind.Keyboard, IsCallingForHelp = true };

        model.Show(calling, SignalSummary.Of(SignalFault.None), 0, 0, heartAlarm: "The heart rate is high.");

        Assert.Matches("^Calling for help.*Pause key.*heart rate is high", model.Alarm);
    }

    [AvaloniaTheory]
    [InlineData("left", -1, 0, 0)]
    [InlineData("frontalis", 0, 0, 1)]
    [InlineData("long_blink", 0, 1, 0)]
    [InlineData(Cue.Reading, 0, 0, 0)]
    public void Cue_HalfASecondIn_ShowsItsPoseAndLaterReturns(string label, double x, double lids, double brows)
    {
        var cue = CalibrationScript.For(new SimulatedPerson(1).Layout).Cues.First(each => each.Label == label);
        var screen = new CueScreen(() => { });

        screen.Show(Snapshot(new(), 0), new(CalibrationStage.Recording, cue, 0.5, null, 0.4, cue.Instruction));

        Accessibility.AssertNamed(screen);
        Screenshot.Save(screen, $"cue-{label}");
        Assert.Equal(new CueMotion(new(x, 0), lids, brows), CueMotion.At(cue, 0.5));
        Assert.Equal(default, CueMotion.At(cue, 1.4));
    }

    private static SessionSnapshot Snapshot(ControlView view, double seconds) =>
        new(seconds, SourceState.Flowing, SignalStatus.Good, view, null, null);

    private static void Give(Controller controller, Gesture gesture)
    {
        var onset = controller.TimeSeconds + 0.5;
        controller.Advance(onset + 0.6);
        controller.OnGesture(new GestureEvent(gesture, onset, 0.5, 1, onset + 0.6));
    }
}
