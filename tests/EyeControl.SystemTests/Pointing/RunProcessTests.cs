using EyeControl.Acquisition.Recordings;

namespace EyeControl.SystemTests.Pointing;

public sealed class RunProcessTests : IDisposable
{
    private readonly Product _product = new();

    public void Dispose() => _product.Dispose();

    [Fact]
    public void Recording_WithNoDisplay_SaysWhatIsMissing_IsRecordedAtHome_AndEndsTheRun()
    {
        Requires.Linux();
        var path = _product.Files.PathOf("signal.csv");
        _product.Succeed("simulate", "--out", path, "--gestures", "left");

        var result = _product.Run("run", "--source", path, "--speed", "10", "--record");

        Assert.Equal((0, ""), (result.ExitCode, result.Output));
        Assert.Contains("DISPLAY is not set", result.Error, StringComparison.Ordinal);
        var recorded = Recording.Open(Assert.Single(Directory.GetFiles(_product.Files.PathOf("home/recordings"))));
        Assert.Equal(Recording.Open(path).DurationSeconds, recorded.DurationSeconds, tolerance: 0.5);
    }

    [Fact]
    public void SimulatedPerson_MovesTheRealPointerButNeverClicks_AndThePauseVerbStopsThem()
    {
        using var server = new XServer();
        var window = new XEventWindow(server);
        _product.Variables["DISPLAY"] = server.Display;
        using var run = _product.Start("run", "--source", "sim", "--speed", "40", "--headless");
        var places = new HashSet<(int, int)>();

        // More places than one zoom has, so the person has clicked on the way.
        Wait.Until(() => places.Add(server.Pointer) && places.Count > 15, "the pointer has wandered");
        _product.Succeed("pause");

        Wait.Until(() => run.Error.Contains("Now in paused mode", StringComparison.Ordinal), "it has paused");
        Assert.Empty(window.Events);
    }

    [Fact]
    public void LiveCalibration_OfTheSimulatedPerson_PrintsCuesAndWritesAProfile()
    {
        var path = _product.Files.PathOf("profile.json");

        var result = _product.Run(
            "calibrate",
            "--source",
            "sim",
            "--seed",
            "3",
            "--classifier",
            "threshold",
            "--out",
            path
        );

        Assert.True(result.ExitCode == 0, result.Error);
        Assert.Equal(
            6,
            result.Error.Split('\n').Count(line => line.Contains("Look far left", StringComparison.Ordinal))
        );
        Assert.Contains(
            "click",
            _product.Succeed("run", "--source", "sim", "--seed", "3", "--profile", path, "--dry-run"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void WrongPort_GivesOneSentenceAndExit2()
    {
        var result = _product.Run("run", "--source", _product.Files.PathOf("ttyUSB9"), "--headless");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("ttyUSB9", Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}
