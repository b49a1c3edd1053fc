using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EyeControl.Acquisition.Recordings;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.Tests.App;

public sealed class ShellTests
{
    [AvaloniaFact]
    public void EveryPage_WithAndWithoutASignal_NamesItsControlsForScreenReaders()
    {
        using var app = new OpenApp();
        OpenEach();
        app.Simulate(speed: 4);
        OpenEach();

        void OpenEach()
        {
            foreach (var item in app.Windows.Shell.Items)
            {
                app.Context.Open(item.Title);
                app.Refresh();
                Assert.Same(item.Page, app.Windows.Shell.Page);
                Accessibility.AssertNamed(app.Windows.Main);
            }
        }
    }

    [AvaloniaFact]
    public void AccessibilityCheck_ButtonWithOnlyAnIcon_Fails() =>
        Assert.ThrowsAny<Exception>(() =>
            Accessibility.AssertNamed(new Border { Child = new Button { Content = new Glyph() } })
        );

    [AvaloniaFact]
    public void RecordButton_PressedTwice_LeavesARecordingWithTheGesture()
    {
        using var app = new OpenApp();
        app.Simulate(speed: 10);

        app.Click("Record");
        app.Session.Person?.Perform("left", delaySeconds: 4);
        app.Until(
            () => app.View.LastGesture?.Gesture == Gesture.Left && app.Context.Recorder.Seconds > 8,
            "the glance is seen"
        );
        app.Windows.Shell.Status.ToggleRecordingCommand.Execute(null);

        app.UntilShown("The recording is saved");
        var recording = Recording.Open(Assert.Single(Directory.GetFiles(app.Context.Home.Recordings)));
        Assert.Equal(3, recording.Channels.Count);
        Assert.Contains(recording.Events, mark => mark.Label.Contains("left", StringComparison.Ordinal));
    }

    [AvaloniaFact]
    public void CallForHelp_AnsweredInTheWindow_Stops()
    {
        using var app = new OpenApp();
        app.Simulate();
        app.Session.Post(controller => controller.CallForHelp());
        app.UntilShown("I am here");
        app.Inspect("call-for-help");

        app.Click("I am here");

        app.Until(() => !app.View.IsCallingForHelp && !app.Words.Contains("I am here"), "the call ends");
    }

    [Fact]
    public void Notices_OutOfSightOrRepeatedAsPlainNews_DoNotFade()
    {
        var clock = new SteppedClock();
        var board = new NoticeBoard(clock);
        board.Post("No speaker.", Tone.Warning);
        board.Post("No speaker.", Tone.Neutral);
        board.Post("Connected.", Tone.Neutral);

        clock.Advance(180);
        board.NoteOutOfSight();
        board.Refresh();
        Assert.Equal(2, board.Shown.Count);

        clock.Advance(21);
        board.Refresh();
        Assert.Equal("No speaker.", Assert.Single(board.Shown).Sentence);
    }

    [Fact]
    public void Notices_AfterAWhile_KeepOnlyTrouble()
    {
        var clock = new SteppedClock();
        var board = new NoticeBoard(clock);
        board.Post("The disk is full.", Tone.Bad);
        board.Post("Saved.", Tone.Good);
        board.Post("Connected.", Tone.Neutral);
        board.Refresh();
        Assert.Equal(["The disk is full.", "Connected."], board.Shown.Select(notice => notice.Sentence));

        clock.Advance(21);
        board.Refresh();

        Assert.Equal("The disk is full.", Assert.Single(board.Shown).Sentence);
    }
}
