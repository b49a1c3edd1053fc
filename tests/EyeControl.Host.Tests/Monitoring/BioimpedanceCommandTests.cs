using System.Text.Json.Nodes;
using EyeControl.Detection.Monitoring.Bioimpedance;
using EyeControl.Host.Profiles;
using static EyeControl.Host.Tests.InProcess;
using static EyeControl.Host.Tests.Monitoring.MonitorShell;

namespace EyeControl.Host.Tests.Monitoring;

public sealed class BioimpedanceCommandTests : IDisposable
{
    private readonly MonitorShell _shell = new();

    [Fact]
    public void WithoutAcceptingTheWarning_ThePortIsNotEvenOpened() =>
        AssertRefused("pacemaker", "bioimpedance", "--source", _shell.Files.PathOf("no-port"));

    [Fact]
    public void ResistorOnTheFirmwareInSimavr_CompletesACalibrationThatGivesOhms()
    {
        using var uno = new SimulatedUno("amplifier");
        using var cable = new UnoCable(uno);
        var profile = _shell.Files.PathOf("profile.json");
        var known = new BioimpedanceSettings { Resistors = [new(200, 1, 80_000)] };
        ProfileFile.Save(Profile.Starter with { Monitoring = new() { Bioimpedance = known } }, profile);
        uno.SetAnalog(0, 4000);

        var measured = Measure([
            .. "bioimpedance --accept-warning --seconds 1 --frequency 80000 --resistor 800 --json".Split(' '),
            .. new[] { "--source", cable.PortPath, "--profile", profile },
        ]);
        var later = Json(
            "bioimpedance",
            _shell.Save(100, ("volts", SyntheticSignals.Of(2, 100, _ => 2.5))),
            "--profile",
            profile
        );

        Assert.Equal(4, (double?)measured["volts"] ?? 0, 0.01);
        Assert.Equal(500, (double?)later["ohms"] ?? 0, 2.0);
        Assert.Equal(("high", "normal"), ((string?)measured["class"], (string?)later["class"]));
        Wait.Until(() => uno.Output(MeasurementTests.CurrentEnablePin) == 0, "the current is off");
        Assert.Equal(
            [255, 0],
            uno.Changes.Where(change => change.Pin == MeasurementTests.CurrentEnablePin)
                .Select(change => change.Level)
                .TakeLast(2)
        );
    }

    [Fact]
    public void BadArguments_EachGetOneSentence()
    {
        var counts = _shell.Save(100, ("A0", SyntheticSignals.Of(2, 100, _ => 512)));

        AssertRefused("either --source or a recording", "bioimpedance");
        AssertRefused("between 0 and 5 V", "bioimpedance", counts);
        AssertRefused("between 10000 and 1000000 Hz", "bioimpedance", counts, "--frequency", "50");
        AssertRefused("--source and --profile", "bioimpedance", counts, "--resistor", "470");
    }

    public void Dispose() => _shell.Dispose();

    // On a busy machine the simulated board may stall, which rightly ends the measurement.
    private static JsonNode Measure(string[] arguments)
    {
        var result = Run(arguments);
        for (
            var retries = 5;
            retries > 0 && result.Error.Contains("link to the board was lost", StringComparison.Ordinal);
            retries--
        )
        {
            result = Run(arguments);
        }
        Assert.True(result.ExitCode == 0, result.Error);
        return JsonNode.Parse(result.Output) ?? new JsonObject();
    }
}
