using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Overlay;
using EyeControl.Host.App.Practice;
using EyeControl.Host.App.Settings;

namespace EyeControl.Host.Tests.App;

public sealed class SeatTests
{
    [AvaloniaFact]
    public void UserLeftInPractice_ByGesturesAlone_WakesSeesThePracticeAreaAndTakesTheComputer()
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        var goal = new ClickGoal(PracticeScene.Exit.Centre, tolerancePixels: 40);

        for (var count = 0; count < 30 && !app.Context.Seat.IsAtComputer; count++)
        {
            Assert.DoesNotContain(app.Desktop.Actions, action => action is MoveAction or ClickAction);
            app.Give(Assert.NotNull(goal.Next(app.View)));
            if (app.View.Zoom?.Depth == 1)
            {
                app.Inspect("practice-pointing");
            }
        }

        Assert.IsType<PracticePage>(app.Windows.Shell.Page);
        Assert.True(Preferences.Load(app.Context.Home.Root, Assert.Fail).ResumesControl);
        app.Give(Gesture.Left);
        Assert.Contains(app.Desktop.Actions, action => action is MoveAction);
    }

    [AvaloniaFact]
    public void Recording_ComputerHandedOverBefore_StaysInPracticeUntilAsked()
    {
        using var app = new OpenApp(home => new Preferences { ResumesControl = true }.Save(home.Root));

        app.ConnectPerson();

        Assert.False(app.Context.Seat.IsAtComputer);
        app.Click("Use the computer");
        Assert.True(app.Context.Seat.IsAtComputer);
        Assert.Equal(ModeKind.Paused, app.View.Mode);
        app.Click("Board");
        Assert.False(app.Find<Button>("Try the simulated person").IsEnabled);
    }

    [AvaloniaFact]
    public void SimulatedPerson_ComputerHandedOverBefore_StaysInPractice()
    {
        using var app = new OpenApp(home => new Preferences { ResumesControl = true }.Save(home.Root));
        app.Simulate();

        app.Context.UseComputer();
        app.Session.SetMode(ModeKind.Cursor);
        app.Give(Gesture.Left);

        Assert.Equal(1, app.View.Zoom?.Depth);
        Assert.Empty(app.Desktop.Actions);
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void PauseKey_InPracticeOrOnTheComputer_Pauses(bool isAtComputer)
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        if (isAtComputer)
        {
            app.Click("Use the computer");
        }
        app.Click("Wake");
        app.Until(() => app.View.Mode != ModeKind.Paused, "it wakes");

        app.Desktop.PressPauseKey();

        app.Until(() => app.View.Mode == ModeKind.Paused, "it pauses");
    }

    [AvaloniaFact]
    public void Screens_RearrangedWhileRunning_EachGetsTheZoomAndAnUnpluggedOneLosesIt()
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        app.Click("Use the computer");
        app.Session.SetMode(ModeKind.Cursor);

        app.Desktop.Rearrange(new([new(new(0, 0, 800, 600)), new(new(-1600, -200, 1600, 1200), Scale: 2)]));
        app.Until(() => ZoomPlaces().SequenceEqual([new(0, 0), new(-1600, -200)]), "both screens show the zoom");

        app.Desktop.Rearrange(new([new(new(0, 0, 800, 600))]));
        app.Until(() => ZoomPlaces().SequenceEqual([new(0, 0)]), "one screen shows the zoom");

        IEnumerable<PixelPoint> ZoomPlaces() =>
            app.Windows.User?.Windows.Where(window => window is { Title: "EyeControl zoom", IsVisible: true })
                .Select(window => window.Position)
            ?? [];
    }

    [AvaloniaFact]
    public void ClickOnlyUser_LeftInPractice_PointsWithTheirOwnMouseAndTakesTheComputer()
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        app.Context.Change(profile => profile with { Control = new() { ClickOnly = true } });
        app.Click("Wake");
        app.UntilShown("0 hit");
        var screen = app.Windows.Main.GetVisualDescendants().OfType<PracticeScreen>().Single();

        app.Windows.Main.MouseMove(
            screen.TranslatePoint(PracticeScene.Exit.ToRect().Center, app.Windows.Main) ?? default
        );
        app.Give(Gesture.Frontalis);

        app.Until(() => app.Context.Seat.IsAtComputer, "the computer is handed over");
    }

    [AvaloniaFact]
    public void ClickOnly_SwitchedOnInTheEditor_GlancesMoveNothingAndEyebrowsClick()
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        app.Click("Use the computer");
        app.Click("Controls");
        app.Click("Pointing");

        app.Find<ToggleSwitch>("Click only").IsChecked = true;
        app.Session.SetMode(ModeKind.Cursor);
        app.Give(Gesture.Frontalis);
        app.Give(Gesture.Left);

        Assert.DoesNotContain(app.Desktop.Actions, action => action is MoveAction);
        Assert.Contains(new ClickAction(PointerButton.Left, 960, 540), app.Desktop.Actions);
    }
}
