using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Profiles;

namespace EyeControl.SystemTests.App;

/// <summary>The real program under a window manager. Signals play faster than life; nothing else is stood in for.</summary>
public sealed class SignalToScreenTests : IDisposable
{
    private const string Sentence = "I am here.";
    private const string ReportClicks = @"\033[?9h\033[?1006h";

    private readonly XServer _screen = new(1920, 1080, windowManager: true);
    private readonly Product _product = new();

    public SignalToScreenTests() => _product.Variables["DISPLAY"] = _screen.Display;

    [Fact]
    public void Person_CalibratedInTheWindow_ClicksAnotherProgramsButtonAndTypesIntoXterm()
    {
        var profile = CalibrateInTheWindow();

        ClickAButton(profile);
        TypeIntoXterm(profile);
    }

    public void Dispose()
    {
        _screen.Dispose();
        _product.Dispose();
    }

    private string CalibrateInTheWindow()
    {
        var path = _product.Files.PathOf("home/profiles/Simulated person.json");
        var pointer = _screen.Pointer;
        using var app = _product.Start("app", "--source", "sim", "--speed", "60");
        _screen.Run("xdotool", "windowactivate", "--sync", _screen.WaitForWindow("^EyeControl$"));
        Wait.Until(() => File.Exists(path), "the simulated person has a profile");
        var uncalibrated = File.ReadAllText(path);

        // Enter goes through the steps and starts the calibration, and does nothing after that.
        Wait.Until(
            () =>
                _screen.Run("xdotool", "key", "Return", "sleep", "0.3") is "" && File.ReadAllText(path) != uncalibrated,
            "the calibration is saved",
            patienceSeconds: 300
        );

        Quit(app);
        Assert.Equal(pointer, _screen.Pointer);
        Assert.Equal(ClassifierKind.Ml, ProfileFile.Load(path, Assert.Fail).Detection.Classifier);
        return path;
    }

    private void ClickAButton(string profile)
    {
        // The button lies where the status panel starts out, and xmessage exits with the number of the button pressed.
        var dialog = _screen.Start(
            "xmessage",
            "-geometry",
            "200x80+1650+90",
            "-buttons",
            "Press this button:42",
            "Waiting"
        );
        var button = _screen.AreaOf(
            _screen.ChildWindows(_screen.WaitForWindow("xmessage")).MinBy(id => _screen.AreaOf(id).Height) ?? ""
        );
        using var run = Run(profile, new ClickGoal(button.Centre, tolerancePixels: 7));

        Assert.Equal(42, dialog.WaitForExit(patienceSeconds: 180).ExitCode);
        Assert.Equal(new PixelRect(0, 0, 1920, 1080), _screen.AreaOf(_screen.WaitForWindow("EyeControl zoom")));
        _screen.Screenshot(Repository.PathOf("artifacts/screenshots/desktop-pointing.png"));
        Quit(run);
    }

    private void TypeIntoXterm(string profile)
    {
        var typed = _product.Files.Write("typed.txt", "");
        _screen.Start(
            "xterm",
            "-T",
            "editor",
            "-geometry",
            "400x100+0+0",
            "-e",
            "sh",
            "-c",
            $"stty -icanon; printf '{ReportClicks}'; cat > \"$0\"",
            typed
        );
        var xterm = _screen.WaitForWindow("editor");
        _screen.Run("xdotool", "windowactivate", "--sync", xterm);
        // The windows must land on the same pixels when the toolkit draws at twice the size.
        _product.Variables["AVALONIA_GLOBAL_SCALE_FACTOR"] = "2";
        using var run = Run(profile, new TypingGoal(Sentence));

        Wait.Until(
            () => AfterErasing(File.ReadAllText(typed)) == Sentence,
            "the sentence is typed",
            patienceSeconds: 180
        );
        var keyboard = _screen.AreaOf(_screen.WaitForWindow("EyeControl keyboard"));
        _screen.Screenshot(Repository.PathOf("artifacts/screenshots/desktop-typing.png"));
        Assert.Equal(new PixelRect(510, 626, 900, 440), keyboard);
        Assert.Equal(xterm, _screen.Run("xdotool", "getwindowfocus").Trim());

        // The caregiver's mouse reaches through the keyboard, and their keys still type.
        _screen.Run("xdotool", "mousemove", "960", "900", "click", "1", "type", "!");
        Wait.Until(() => File.ReadAllText(typed).EndsWith('!'), "the real key arrives");
        Assert.Matches(@"\e\[<0;\d+;\d+M!$", File.ReadAllText(typed));

        _screen.Run("xdotool", "key", "Pause");
        Wait.Until(() => !_screen.Shows("EyeControl keyboard"), "the pause key puts the keyboard away");
        Assert.True(_screen.Shows("EyeControl status"));
        Quit(run);
    }

    /// <summary>Plays the signal of a person who makes the gestures for a goal, and then rests.</summary>
    private ChildProcess Run(string profilePath, IGoal goal)
    {
        var profile = ProfileFile.Load(profilePath, Assert.Fail);
        var person = new SimulatedPerson(seed: 1, take: 1);
        foreach (
            var (gesture, onsetSeconds) in GoalSeeker.Plan(
                goal,
                profile.Control,
                profile.Detection.Gestures,
                new() { StartSeconds = 4 }
            )
        )
        {
            person.PerformAt(gesture.ToName(), onsetSeconds);
        }
        var recording = _product.Files.PathOf($"{goal.StartMode}.edf");
        RecordingWriter.Save(
            recording,
            new SignalClip(person.Layout, SimulatedRecordings.Record(person, seconds: 1200), [])
        );
        _screen.Run("xdotool", "mousemove", "960", "540");
        return _product.Start(
            "run",
            "--source",
            recording,
            "--profile",
            profilePath,
            "--mode",
            goal.StartMode.ToName(),
            "--speed",
            "8"
        );
    }

    private static string AfterErasing(string keys) =>
        keys.Aggregate("", (text, key) => key is '\b' or '\x7f' ? text[..Math.Max(0, text.Length - 1)] : text + key);

    private static void Quit(ChildProcess program)
    {
        program.Signal("TERM");
        var result = program.WaitForExit();
        Assert.True(result.ExitCode == 0, result.Error);
    }
}
