using System.Text.Json.Nodes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Host.Profiles;
using EyeControl.Host.Tests.Pipeline;

namespace EyeControl.Host.Tests.Running;

public sealed class RunAndSimulateTests : IDisposable
{
    private readonly ScratchFolder _files = new();

    private string Signal => _files.PathOf("signal.csv");

    private string ProfilePath => _files.PathOf("profile.json");

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData(1, null, 0, 0)]
    [InlineData(2, "hyderabad", 1919, 1079)]
    [InlineData(3, "mask", 300, 900)]
    [InlineData(4, "dhaka", 960, 540)]
    [InlineData(5, "sastra", 1200, 40)]
    [InlineData(6, "magdalena", 77, 500)]
    public void SimulatedClick_OnEveryFrontEnd_LandsOnceWithinEightPixels(int seed, string? frontEnd, int x, int y)
    {
        Simulate(seed, frontEnd, "--click", $"{x},{y}");

        var click = Assert.Single(DryRun(), line => (string?)line["action"] == "click");

        Assert.Equal("left", (string?)click["button"]);
        Assert.InRange(double.Hypot(x - (int?)click["x"] ?? 99, y - (int?)click["y"] ?? 99), 0, 8);
    }

    [Theory]
    [InlineData(1, null, "0")]
    [InlineData(1, null, "0.1")]
    [InlineData(2, "hyderabad", "0")]
    public void SimulatedTyping_GivesTheText_AndTheDryRunSavesNothing(int seed, string? frontEnd, string errorRate)
    {
        const string Text = "Tea at 4, zork?";
        Simulate(seed, frontEnd, "--type", Text, "--error-rate", errorRate);
        var before = Snapshot();

        var typed = DryRun("--mode", "keyboard")
            .Where(line => (string?)line["action"] is "type" or "key")
            .Aggregate("", (text, line) =>
                (string?)line["key"] == "Backspace" ? text[..^1] : text + (string?)line["text"]
            );

        Assert.Equal(Text, typed);
        Assert.Equal(before, Snapshot());

        string[] Snapshot() => [.. Directory.GetFiles(_files.Root).Order().Select(File.ReadAllText)];
    }

    [Fact]
    public void DryRun_PrintsTimeAndActionFirst_AndAModeOnlyWhenItChanges()
    {
        Simulate(1, null, "--gestures", "Right, frontalis,long-blink");

        var lines = DryRun();

        Assert.Equal(["right", "frontalis", "long_blink"], Recording.Open(Signal).Events.Select(cue => cue.Label));
        Assert.Equal(
            ["time action x y", "time action button x y count", "time action mode"],
            lines.Select(line => string.Join(' ', line.Select(member => member.Key)))
        );
        Assert.Equal(["move", "click", "mode"], lines.Select(line => (string?)line["action"]));
        Assert.Empty(DryRun("--mode", "paused"));
    }

    [Fact]
    public void DryRun_OfTheSimulatedPerson_OnTheStarterModel_ClicksAndEnds() =>
        Assert.Contains(
            "\"action\":\"click\"",
            Succeed("run", "--source", "sim", "--dry-run"),
            StringComparison.Ordinal
        );

    [Fact]
    public void Simulate_WithTheSameSeed_WritesTheSameBytes()
    {
        Assert.Equal(Written("7"), Written("7"));
        Assert.NotEqual(Written("7"), Written("8"));

        string Written(string seed) =>
            Succeed("simulate", "--out", Signal, "--gestures", "up", "--seed", seed) + File.ReadAllText(Signal);
    }

    [Theory]
    [InlineData("simulate --out OUT", "exactly one")]
    [InlineData("simulate --out OUT --calibration --type a", "exactly one")]
    [InlineData("simulate --out OUT --gestures left,wink", "wink")]
    [InlineData("simulate --out OUT --gestures ,", "no gesture")]
    [InlineData("simulate --out OUT --click 1920,5", "1919,1079")]
    [InlineData("simulate --out OUT --click 5", "X,Y")]
    [InlineData("simulate --out OUT --type 語", "語")]
    [InlineData("simulate --out OUT --type a --error-rate 5", "0.05")]
    [InlineData("simulate --out OUT --calibration --front-end nile", "nile")]
    [InlineData("run --source OUT --dry-run", "no port or recording")]
    [InlineData("run --source sim --profile OUT --dry-run", "does not exist")]
    [InlineData("run --source sim --mode 3 --dry-run", "keyboard")]
    [InlineData("run --source sim --speed 0", "--speed")]
    [InlineData("run --source sim --speed 2 --chair OUT --headless", "true pace")]
    [InlineData("run --source OUT --mode wheelchair --headless", "--chair")]
    public void BadInput_GivesOneSentenceAndExit2_AndWritesNothing(string arguments, string expected)
    {
        var (exitCode, output, error) = InProcess.Run([
            .. arguments.Split(' ').Select(word => word == "OUT" ? Signal : word),
        ]);

        Assert.Equal((2, ""), (exitCode, output));
        Assert.Contains(expected, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(_files.Root));
    }

    [Fact]
    public void Demo_CalibratesClicksAndTypes_InPlainTextWhenRedirected()
    {
        var output = Succeed("demo");

        Assert.Matches(
            @"(?s)glance left.*Clicked at 1[45]\d\d,[23]\d\d.*Typed ""hello world"".*not a certified medical device",
            output
        );
        Assert.DoesNotContain('\e', output);
    }

    private static string Succeed(params string[] arguments) => InProcess.Succeed(arguments).Output;

    private void Simulate(int seed, string? frontEnd, params string[] task)
    {
        ProfileFile.Save(CalibratedPeople.Of(seed, frontEnd), ProfilePath);
        string[] amplifier = frontEnd is null ? [] : ["--front-end", frontEnd];
        Succeed(["simulate", "--out", Signal, "--seed", $"{seed}", "--profile", ProfilePath, .. amplifier, .. task]);
    }

    private JsonObject[] DryRun(params string[] more) =>
        Array.ConvertAll(
            Succeed(["run", "--source", Signal, "--profile", ProfilePath, "--dry-run", .. more]).Split('\n')[..^1],
            line => Assert.IsType<JsonObject>(JsonNode.Parse(line))
        );
}
