using System.Globalization;
using System.Text.Json.Nodes;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Detecting;

public sealed class CalibrateAndDetectTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public CalibrateAndDetectTests()
    {
        Succeed("simulate --calibration --seed 2 --out @cal.csv");
        Succeed("simulate --gestures left,long_blink,up,frontalis --seed 2 --out @test.csv");
    }

    [Theory]
    [InlineData("ml")]
    [InlineData("threshold")]
    public void Detect_AfterCalibrate_PrintsTheContractsTable(string classifier)
    {
        var report = Succeed($"calibrate @cal.csv --classifier {classifier} --out @p.json");

        var rows = Table(Succeed("detect @test.csv --profile @p.json"));

        Assert.Contains("left: reliable. It was seen 6 of 6 times.", report, StringComparison.Ordinal);
        Assert.Equal(["onset", "duration", "trial_type", "confidence", "decided"], rows[0]);
        Assert.Equal(
            ["left", "long_blink", "up", "frontalis"],
            rows.Skip(1).Select(row => row[2]).Where(name => name != "blink")
        );
        Assert.All(rows.Skip(1), row => Assert.True(Number(row[4]) >= Number(row[0]) + Number(row[1])));
    }

    [Fact]
    public void Detect_WithSaccades_AddsSizeAndAngle()
    {
        Succeed("calibrate @cal.csv --classifier threshold --out @p.json");

        var rows = Table(Succeed("detect @test.csv --profile @p.json --saccades"));

        Assert.Equal(["size", "angle"], rows[0][5..]);
        var first = rows.Skip(1).First(row => Number(row[5]) > 0.5);
        Assert.Equal("left", first[2]);
        Assert.InRange(Math.Abs(Number(first[6])), 165, 180);
    }

    [Fact]
    public void Calibrate_IntoAnExistingProfile_KeepsItsOtherSettings()
    {
        Succeed("calibrate @cal.csv --classifier threshold --out @p.json");
        var profile = JsonNode.Parse(File.ReadAllText(_folder.PathOf("p.json")))?.AsObject() ?? [];
        profile["source"] = new JsonObject { ["baud"] = 57600 };
        _folder.Write("p.json", profile.ToJsonString());

        Succeed("calibrate @cal.csv --classifier threshold --out @p.json");

        Assert.Contains("\"baud\": 57600", File.ReadAllText(_folder.PathOf("p.json")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "last good copy")]
    [InlineData(false, "p.json.damaged")]
    public void Calibrate_IntoADamagedProfile_SaysSo_AndKeepsWhatItCan(bool hasGoodCopy, string expected)
    {
        var path = _folder.Write("p.json", "{ \"control\": ");
        if (hasGoodCopy)
        {
            ProfileFile.Save(
                Profile.Starter with
                {
                    Control = new() { Phrases = ["Tea"] },
                },
                ProfileFile.LastGoodPath(path)
            );
        }

        var result = InProcess.Succeed(Words("calibrate @cal.csv --classifier threshold --out @p.json"));

        Assert.Contains(expected, result.Error, StringComparison.Ordinal);
        Assert.Equal(hasGoodCopy, ProfileFile.Load(path, Assert.Fail).Control.Phrases is ["Tea"]);
        Assert.Equal("{ \"control\": ", File.ReadAllText(ProfileFile.DamagedPath(path)));
    }

    [Fact]
    public void Calibrate_LiveIntoAnExistingProfile_OpensTheSourceAsThatProfileSays()
    {
        var path = _folder.PathOf("p.json");
        ProfileFile.Save(Profile.Starter with { Source = new() { FrontEnd = "hyderabad" } }, path);

        Succeed("calibrate --source sim --classifier threshold --out @p.json");

        var channels = ProfileFile.Load(path, Assert.Fail).Detection.Signal?.Channels ?? [];
        Assert.Equal("heog", Assert.Single(channels).Name);
    }

    [Fact]
    public void Calibrate_WithAMisspeltLabel_WarnsOfIt()
    {
        File.AppendAllText(_folder.PathOf("cal_events.tsv"), "0.5\t1\tlfet\n");

        var result = Run("calibrate @cal.csv --classifier threshold --out @p.json");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("'lfet'", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("calibrate @none.csv --out @p.json", "none.csv")]
    [InlineData("calibrate --out @p.json", "--source")]
    [InlineData("calibrate @cal.csv --source sim --out @p.json", "either")]
    [InlineData("calibrate @cal.csv --classifier magic --out @p.json", "choose ml or threshold")]
    [InlineData("calibrate @cal.csv --out @cal.csv", "overwrite the input")]
    [InlineData("calibrate @cal.csv --out @cal_events.tsv", "overwrite the input")]
    [InlineData("calibrate @cal.csv --out @test.csv", "is not a profile")]
    [InlineData("calibrate @cal.csv --out @", "not a file name")]
    [InlineData("calibrate @test.csv --out @p.json", "about six examples")]
    [InlineData("detect @test.csv --profile @none.json", "does not exist")]
    [InlineData("detect @test.csv --profile @cal_events.tsv", "cannot be used")]
    public void BadInput_GivesOneSentenceAndExit2_AndWritesNothing(string command, string expected)
    {
        var before = Contents();

        var result = Run(command);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(expected, Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void Calibrate_WithNoEventsFile_NamesTheFileItWants()
    {
        File.Delete(_folder.PathOf("cal_events.tsv"));

        Assert.Contains("cal_events.tsv", Run("calibrate @cal.csv --out @p.json").Error, StringComparison.Ordinal);
    }

    public void Dispose() => _folder.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string[][] Table(string text) =>
        [.. text.TrimEnd().Split('\n').Select(line => line.TrimEnd('\r').Split('\t'))];

    private (string, long)[] Contents() =>
        [.. Directory.GetFiles(_folder.Root).Order().Select(path => (path, new FileInfo(path).Length))];

    /// <summary>A word that starts with @ is a file in the scratch folder.</summary>
    private ProcessResult Run(string command) => InProcess.Run(Words(command));

    private string Succeed(string command) => InProcess.Succeed(Words(command)).Output;

    private string[] Words(string command) =>
        [.. command.Split(' ').Select(word => word.StartsWith('@') ? _folder.PathOf(word[1..]) : word)];
}
