using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Bindings;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Profiles;

namespace EyeControl.SystemTests.Pointing;

/// <summary>The simulated person behind a serial port, the real program, and another program's window.</summary>
public sealed class SerialPersonTests : IDisposable
{
    private readonly XServer _server = new(1280, 800);
    private readonly Product _product = new();
    private readonly SimulatedPerson _person = new(1);

    public void Dispose()
    {
        _person.Dispose();
        _product.Dispose();
        _server.Dispose();
    }

    [Fact]
    public void EyebrowRaise_ClicksWhereTheRealMouseLeftThePointer_AndThePauseKeyStopsIt()
    {
        var window = new XEventWindow(_server);
        using var arduino = Plug();
        using var run = Start(arduino, Command.Select);
        _server.Run("xdotool", "mousemove", "200", "300");

        RaiseEyebrowsUntil(() => window.Events.Count > 0);
        Assert.Equal(["ButtonPress 1 at 200,300", "ButtonRelease 1 at 200,300"], window.WaitForEvents(2).Take(2));

        _server.Run("xdotool", "key", "Pause");
        Wait.Until(() => run.Error.Contains("Now in paused mode", StringComparison.Ordinal), "it has paused");
    }

    [Fact]
    public void Termination_InMidDrag_ReleasesTheButtonAndExits0()
    {
        var window = new XEventWindow(_server);
        using var arduino = Plug();
        using var run = Start(arduino, Command.Drag);
        RaiseEyebrowsUntil(() => window.Events.Count > 0);

        run.Signal("TERM");

        Assert.Equal(0, run.WaitForExit().ExitCode);
        Assert.Equal(["ButtonPress 1 at 640,400", "ButtonRelease 1 at 640,400"], window.WaitForEvents(2).Take(2));
    }

    private PrintingArduino Plug() =>
        new(_person.Layout.RateHz, () => SimulatedRecordings.Record(_person, 1 / _person.Layout.RateHz));

    private ChildProcess Start(PrintingArduino arduino, Command eyebrows)
    {
        var path = _product.Files.PathOf("profile.json");
        var options = new CalibrationOptions { Classifier = ClassifierKind.Threshold };
        var profile = new Profile
        {
            Detection = Calibrator.Calibrate([SimulatedRecordings.Calibration(1)], options).Profile,
            Control = new() { Bindings = new Dictionary<Gesture, Command> { [Gesture.Frontalis] = eyebrows } },
        };
        ProfileFile.Save(profile, path);
        _product.Variables["DISPLAY"] = _server.Display;
        var run = _product.Start("run", "--source", arduino.PortPath, "--profile", path, "--headless");
        Wait.Until(() => run.HasExited || run.Error.Contains("Running", StringComparison.Ordinal), "it runs");
        Assert.False(run.HasExited, run.Error);
        return run;
    }

    // On a busy machine the signal may come late, and a gesture is then rightly ignored.
    private void RaiseEyebrowsUntil(Func<bool> isDone)
    {
        var next = 0.0;
        Wait.Until(
            () =>
            {
                if (_person.TimeSeconds > next)
                {
                    _person.Perform("frontalis", delaySeconds: 1);
                    next = _person.TimeSeconds + 5;
                }
                return isDone();
            },
            "the raise has had its effect"
        );
    }
}
