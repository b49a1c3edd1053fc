using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Practice;
using EyeControl.Host.App.Profiles;

namespace EyeControl.Host.Tests.App;

public sealed class GuidedStartTests
{
    [AvaloniaFact]
    public void NoBoard_SimulatedPersonChosen_LeadsThroughElectrodesToEachChannelsQuality()
    {
        using var app = new OpenApp();
        app.Click("Look for the board");
        app.UntilShown("no-port");
        app.Inspect("setup-board");

        app.Click("Try the simulated person");
        app.UntilShown("Put on the electrodes");
        app.Inspect("setup-electrodes");
        app.Simulate(speed: 8);
        app.Click("Next: Signal");
        app.Session.Person?.Perform("left", delaySeconds: 3);
        app.Session.Person?.SetFault(1, ElectrodeFault.Railed);

        app.Until(() => app.Session.Snapshot.TimeSeconds > 6.5, "the plots have filled");
        app.UntilShown("Signal off the scale");
        Assert.Contains("Good signal", app.Words);
        app.Inspect("setup-signal");
    }

    [AvaloniaFact]
    public void Calibration_Finished_ShowsScoresAndChangesOnlyTheSimulatedPersonsProfile()
    {
        using var app = new OpenApp();
        var before = File.ReadAllText(app.Store.PathOf(OpenApp.ProfileName));
        app.Simulate(speed: 100);
        app.Click("Next: Signal");
        app.Click("Next: Calibrate");

        PressEnter(app);

        app.UntilShown("%, ready");
        app.Inspect("setup-calibrate");
        PressEnter(app);
        Assert.IsType<PracticePage>(app.Windows.Shell.Page);
        app.Until(
            () => File.ReadAllText(app.Store.PathOf(ProfileKeeper.SimulatedName)) != before,
            "the calibration is saved"
        );
        Assert.Equal(before, File.ReadAllText(app.Store.PathOf(OpenApp.ProfileName)));
        Assert.Equal(OpenApp.ProfileName, app.Store.LastUsed);
        AssertControlIsBack(app);
    }

    [AvaloniaFact]
    public void Enter_PressedAgainBeforeTheNextStepIsDrawn_DoesNotSkipTheCalibration()
    {
        using var app = new OpenApp();
        app.Simulate();
        app.Click("Next: Signal");

        app.Windows.Main.KeyPressQwerty(PhysicalKey.Enter, RawInputModifiers.None);
        PressEnter(app);

        Assert.Contains("Start calibrating", app.Words);
    }

    [AvaloniaTheory]
    [InlineData("button")]
    [InlineData("escape")]
    [InlineData("pause")]
    public void Calibration_Stopped_ReturnsControl(string how)
    {
        using var app = new OpenApp();
        app.Simulate();
        app.Click("Calibrate");
        app.Click("Start calibrating");
        app.UntilShown("Stop calibrating");

        if (how == "button")
        {
            app.Click("Stop calibrating");
        }
        else
        {
            app.Windows.Main.KeyPressQwerty(
                how == "escape" ? PhysicalKey.Escape : PhysicalKey.Pause,
                RawInputModifiers.None
            );
        }

        app.UntilShown("cancelled");
        AssertControlIsBack(app);
    }

    [AvaloniaFact]
    public void Calibration_CuesNotFollowed_SaysSoKeepsTheOldOneAndReturnsControl()
    {
        using var app = new OpenApp();
        app.Simulate(speed: 100);
        var before = app.Context.Profile.Detection;

        var person = app.Session.Person;
        app.Session.StartCalibration();
        app.Session.Post(_ => person?.Relax());
        app.Until(() => app.Context.Link.LastCalibration is not null, "the calibration ends");

        app.Click("Calibrate");
        app.UntilShown(app.Context.Link.LastCalibration?.Message ?? "");
        Assert.Null(app.Context.Link.LastCalibration?.Result);
        Assert.Same(before, app.Session.Profile.Detection);
        AssertControlIsBack(app);
    }

    [AvaloniaFact]
    public void Calibration_OnTheComputer_PutsTheUsersPanelsAwayUntilThePauseKeyEndsIt()
    {
        using var app = new OpenApp();
        app.ConnectPerson();
        app.Click("Use the computer");
        app.Session.StartCalibration();
        app.Until(() => app.Windows.IsCalibrating, "the cues are shown");
        Assert.DoesNotContain(app.Windows.User?.Windows ?? [], window => window.IsVisible);

        app.Desktop.PressPauseKey();

        app.Until(() => app.Windows.User?.Windows.Any(window => window.IsVisible) == true, "the status panel is back");
        AssertControlIsBack(app);
    }

    [AvaloniaFact]
    public void Practice_SimulatedPerson_ClicksAndTypesWithoutTheRealDesktop()
    {
        using var app = new OpenApp();
        app.Simulate(speed: 20);
        app.Click("Practise");

        app.Click("Click the target");
        app.UntilShown("1 hit");
        app.Click("Type a greeting");

        app.Until(() => app.Context.Seat.Practice.Scene.Text == PracticePage.Greeting, "the greeting is typed");
        app.Until(() => app.View.Keyboard?.Text == PracticePage.Greeting, "the keyboard shows it too");
        app.Inspect("practice-typing");
        Assert.False(app.Context.Seat.CanUseComputer);
        Assert.Empty(app.Desktop.Actions);
    }

    [AvaloniaFact]
    public void Port_TypedIn_IsTriedAtOnce()
    {
        using var app = new OpenApp();

        app.Enter("Port", Path.Combine(app.Context.Home.Root, "other-port"));

        app.Until(() => app.Context.Link.Status.Tone == Tone.Warning, "the port is refused");
        Assert.Contains("other-port", app.Context.Link.Status.Sentence, StringComparison.Ordinal);
    }

    [AvaloniaFact]
    public void NoPortAtAll_NamesTheBoxAndNoCommandLineOption()
    {
        using var app = new OpenApp();
        app.Context.Change(profile => profile with { Source = new() });

        app.Click("Look for the board");

        app.UntilShown("type its name into “Port”");
        Assert.DoesNotContain(app.Words, words => words.Contains("--", StringComparison.Ordinal));
    }

    private static void PressEnter(OpenApp app)
    {
        app.Windows.Main.KeyPressQwerty(PhysicalKey.Enter, RawInputModifiers.None);
        app.Refresh();
    }

    private static void AssertControlIsBack(OpenApp app)
    {
        app.Until(() => !app.View.IsCalibrating && app.Words.Contains("Profiles"), "the pages are back");
        app.Session.SetMode(ModeKind.Keyboard);
        app.Until(() => app.View is { Mode: ModeKind.Keyboard, Hints.Count: > 0 }, "gestures have meanings again");
    }
}
