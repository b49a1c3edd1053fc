using System.Diagnostics;
using System.Globalization;
using EyeControl.Acquisition.Simulation;
using EyeControl.Host.App.Settings;
using EyeControl.Host.App.Startup;
using EyeControl.Host.Profiles;

namespace EyeControl.SystemTests.App;

public sealed class CrashRestartTests : IDisposable
{
    private const string Status = "EyeControl status";
    private const byte BaudRateProbe = 0xAA;

    private readonly XServer _screen = new(windowManager: true);
    private readonly Product _product = new();
    private readonly PseudoTerminal _board = new();
    private readonly PseudoTerminal _chair = new();
    private readonly List<byte> _toChair = [];
    private readonly SimulatedPerson _person = new(seed: 1);
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Timer _feed;
    private readonly List<Process> _descendants = [];

    public CrashRestartTests()
    {
        _product.Variables["DISPLAY"] = _screen.Display;
        _product.Variables["EYECONTROL_PORTS"] = _board.PortPath;
        _feed = new Timer(_ => Feed(), null, 0, 20);
    }

    [Fact]
    public void App_FrozenOrKilled_ComesBackPausedWithButtonsReleasedAndTheChairDisarmedButNotForEver()
    {
        var home = _product.Files.PathOf("home");
        new Preferences { ResumesControl = true }.Save(home);
        new ProfileStore(new(home)).Save(
            "Driver",
            Profile.Starter with
            {
                Chair = new() { Port = $"sabertooth:{_chair.PortPath}" },
            }
        );
        var log = new CrashLog(Path.Combine(home, "logs"));
        for (var earlier = 1; earlier < CrashLog.MostRestarts; earlier++)
        {
            log.NoteCrashAndMayRestart(DateTimeOffset.Now);
        }
        var other = new XEventWindow(_screen);
        using var app = _product.Start(
            "app",
            "--background",
            "--source",
            _board.PortPath,
            "--baud",
            "115200",
            "--rate",
            "250",
            "--channels",
            "heog,veog,emg"
        );
        AwaitControl(notBy: 0);
        // This is the same injected device that the app uses, so it stands for a drag in progress.
        _screen.Run("xdotool", "mousedown", "1");
        other.WaitForEvents(1);
        Wait.Until(() => CountChairStarts() == 1, "the chair is connected");

        AwaitBriefedGuard(home);
        app.Signal("STOP");

        var second = AwaitControl(notBy: app.Id);
        Assert.StartsWith("ButtonRelease 1", other.WaitForEvents(2)[1], StringComparison.Ordinal);
        Assert.False(_screen.Shows("EyeControl (zoom|keyboard)"), "Any mode but paused would show one of these.");
        Wait.Until(() => CountChairStarts() >= 2, "the chair is connected again");
        var packets = _toChair.Where(sent => sent != BaudRateProbe).Chunk(4).Where(packet => packet is [_, < 8, _, _]);
        Assert.Equal([0], packets.Select(motor => motor[2]).Distinct());

        AwaitBriefedGuard(home);
        second.Kill();

        Wait.Until(() => app.Error.Contains("keeps stopping", StringComparison.Ordinal), "the guard gives up");
        Assert.Equal(2, CountChairStarts());
        Assert.Single(File.ReadLines(log.FilePath), line =>
            line.Contains("stopped responding", StringComparison.Ordinal)
        );
        Assert.False(_screen.Shows(Status));
    }

    public void Dispose()
    {
        // The newest first, since each guard would answer the end of its app.
        foreach (var process in Enumerable.Reverse(_descendants))
        {
            process.Kill();
            process.Dispose();
        }
        _feed.Dispose();
        _board.Dispose();
        _chair.Dispose();
        _screen.Dispose();
        _product.Dispose();
    }

    /// <summary>The app answers a knock only after it has told its guard what to do.</summary>
    private static void AwaitBriefedGuard(string home)
    {
        Assert.Null(SingleInstance.Claim(home));
        Wait.Until(() => !File.Exists(Path.Combine(home, ".app-knock")), "the app answers");
    }

    /// <summary>Waits until an app shows the user's panel and has started its guard.</summary>
    private Process AwaitControl(int notBy)
    {
        var owner = 0;
        Wait.Until(() => (owner = _screen.OwnerOf(Status) ?? notBy) != notBy, "the user's panel appears");
        var app = Process.GetProcessById(owner);
        _descendants.Add(app);
        var children = $"/proc/{owner}/task/{owner}/children";
        Wait.Until(() => File.ReadAllText(children).Length > 0, "the guard is started");
        _descendants.Add(Process.GetProcessById(int.Parse(File.ReadAllText(children), CultureInfo.InvariantCulture)));
        return app;
    }

    /// <summary>A Sabertooth is sent the probe when it is connected, and whenever it is armed.</summary>
    private int CountChairStarts()
    {
        var bytes = new byte[4096];
        _toChair.AddRange(bytes[.._chair.Read(bytes)]);
        return _toChair.Count(sent => sent == BaudRateProbe);
    }

    private void Feed()
    {
        lock (_clock)
        {
            var frame = new double[3];
            while (_person.TimeSeconds < _clock.Elapsed.TotalSeconds)
            {
                _person.Read(frame);
                _board.Write(
                    string.Create(CultureInfo.InvariantCulture, $"{frame[0]:F0},{frame[1]:F0},{frame[2]:F0}\n")
                );
            }
        }
    }
}
