using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Practice;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Chair.Pages;
using EyeControl.Host.Sources;
using EyeControl.Host.Tests.App;

namespace EyeControl.Host.Tests.Chair;

public sealed class DrivingPageTests
{
    [AvaloniaFact]
    public void NoChair_OffersPractice_AndRefusesARealChairWithoutAnAmplifier()
    {
        using var app = new OpenApp();
        app.Context.Open("Wheelchair");
        app.UntilShown("No chair");
        app.Inspect("wheelchair-gestures");

        app.Click("Use the practice chair");
        app.UntilShown("Drive through the doorway");
        app.Click("Settings");
        app.Inspect("wheelchair-settings");
        app.Enter("The chair's port", "no-such-port");
        app.Click("Connect");

        app.UntilShown("needs a real amplifier");
        Assert.Null(app.Context.Profile.Chair.Port);
        Assert.IsType<SimulatedChair>(app.Session.Wheelchair?.Chair);
    }

    [AvaloniaFact]
    public void SimulatedPerson_DrivesThePracticeChair_UntilTheCaregiverStopsIt()
    {
        using var app = OpenWithPracticeChair(out var mode);
        var chair = Assert.IsType<SimulatedChair>(mode.Chair);
        app.UntilShown("step 1 of 6: glance left");

        Ask(app, "Arm", () => mode.View.IsArmed);
        Ask(app, "Forward", () => chair.Run.Position.Y > 1.6);
        app.Inspect("wheelchair");
        Ask(app, "Arm", () => mode.View.IsArmed);
        app.Click("Stop the chair");

        app.UntilShown("The caregiver pressed Stop.");
        Assert.False(mode.View.IsArmed);
        app.Click("Back to the start");
        Assert.Equal(Room.Start, chair.Run.Position);
    }

    [AvaloniaFact]
    public void Escape_OnAnyTab_Disarms_AndSoDoANewCeilingAndTheQuestionWhetherToQuit()
    {
        using var app = OpenWithPracticeChair(out var mode);
        Ask(app, "Arm", () => mode.View.IsArmed);
        app.Click("Settings");

        app.Windows.Main.KeyPressQwerty(PhysicalKey.Escape, RawInputModifiers.None);
        app.UntilShown("The caregiver pressed Stop.");
        app.Click("Practice");
        Ask(app, "Arm", () => mode.View.IsArmed);
        app.Windows.Shell.IsAskingToQuit = true;
        app.Until(() => !mode.View.IsArmed, "the chair is disarmed");
        Assert.Contains("caregiver", mode.View.LastStop, StringComparison.Ordinal);
        app.Windows.Shell.IsAskingToQuit = false;
        Ask(app, "Arm", () => mode.View.IsArmed);
        app.Click("Settings");
        app.Find<Slider>("Top speed").Value = 0.2;

        app.UntilShown("settings changed");
        Assert.Equal(0.2, app.Context.Profile.Chair.SpeedCeiling);
    }

    [AvaloniaFact]
    public void RealChair_IsNeverCalledPractice()
    {
        Requires.Linux();
        using var motors = new PseudoTerminal();
        using var app = new OpenApp();
        app.ConnectPerson(speed: 1);
        app.Context.UseChair($"sabertooth:{motors.PortPath}");
        app.UntilShown("Paused · real chair connected");

        app.Session.SetMode(ModeKind.Wheelchair);

        app.Until(() => !app.Windows.Shell.Status.Activity.StartsWith("Paused", StringComparison.Ordinal), "it drives");
        Assert.EndsWith("· real chair", app.Windows.Shell.Status.Activity, StringComparison.Ordinal);
    }

    [AvaloniaFact]
    public void UsersPanel_OnALaptopsScreen_LeavesTheStopButtonInSight()
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        app.Context.UseChair("sim");
        app.UntilShown("Use the computer");
        app.Click("Use the computer");
        app.Desktop.Rearrange(new([new(new(0, 0, 1366, 768))]));
        app.Windows.Main.Position = new(73, 0);

        app.Session.SetMode(ModeKind.Wheelchair);
        app.UntilShown("practice chair");
        app.UntilShown("To arm");
        app.Until(
            () => app.Windows.User?.Windows.Any(window => window is { IsVisible: true, Position.X: < 1366 }) == true,
            "the panel is on the laptop's screen"
        );

        var stop = app.Find<Button>("Stop the chair");
        var stopCorner = stop.TranslatePoint(default, app.Windows.Main) ?? default;
        var panel = Assert.Single(app.Windows.User?.Windows ?? [], window => window.IsVisible);
        Assert.InRange(panel.Position.X + panel.Width, 1, stopCorner.X);
    }

    [AvaloniaFact]
    public void NextStart_FromTheFilesLeftInMidDrive_IsPausedAndItsChairDisarmed()
    {
        using var files = new ScratchFolder();
        using (var crashing = OpenWithPracticeChair(out var driving))
        {
            Ask(crashing, "Arm", () => driving.View.IsArmed);
            Ask(crashing, "Forward", () => driving.View.Motion is not null);
            crashing.Context.Profiles.FinishSaving();
            CopyProfiles(crashing.Context.Home.Profiles, files.Root);
        }
        using var app = new OpenApp(home => CopyProfiles(files.Root, home.Profiles));

        app.Simulate(speed: 6);

        Assert.Equal((8, ModeKind.Paused), (app.Context.Profile.Chair.MoveSeconds, app.View.Mode));
        app.Session.SetMode(ModeKind.Wheelchair);
        app.Give(Gesture.Down);
        app.Give(Gesture.Down);
        Assert.True(app.Session.Wheelchair?.View is { IsActive: true, IsArmed: false, Motion: null });

        static void CopyProfiles(string from, string to) =>
            Array.ForEach(Directory.GetFiles(from, "*.json"), path =>
                File.Copy(path, Path.Combine(to, Path.GetFileName(path)), overwrite: true)
            );
    }

    [Fact]
    public void Guide_ForLeftAndRightOnly_NamesTheStopFirst() =>
        Assert.Equal(
            [new("Stop", "glance left"), new("Arm", "left, right, right, left, right, left, left, right")],
            GuideRow.For([Gesture.Left, Gesture.Right]).Take(2)
        );

    // A source that is sped up is never late, so a busy machine does not disarm the chair.
    private static OpenApp OpenWithPracticeChair(out WheelchairMode mode)
    {
        var app = new OpenApp();
        app.Context.Connect("sim", settings => new SourceRequest("sim", settings) { Speed = 6 }, chair: "sim");
        app.Until(() => app.Context.Session?.Snapshot.TimeSeconds > 3, "the signal flows");
        app.Context.Change(profile =>
            profile with
            {
                Chair = new() { IdleSeconds = 120, MoveSeconds = 8 },
            }
        );
        app.Context.Open("Wheelchair");
        app.Click("Start wheelchair mode");
        app.Until(() => app.View.Mode == ModeKind.Wheelchair, "the mode starts");
        mode = Assert.IsType<WheelchairMode>(app.Session.Wheelchair);
        return app;
    }

    private static void Ask(OpenApp app, string button, Func<bool> isDone)
    {
        var nextSeconds = 0.0;
        app.Until(
            () =>
            {
                if (!isDone() && app.Session.Snapshot.TimeSeconds > nextSeconds)
                {
                    app.Click(button);
                    nextSeconds = app.Session.Snapshot.TimeSeconds + 20;
                }
                return isDone();
            },
            $"'{button}' has its effect"
        );
    }
}
