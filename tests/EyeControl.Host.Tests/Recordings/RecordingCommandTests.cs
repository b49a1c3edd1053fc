using System.Text.Json;
using static EyeControl.Host.Tests.InProcess;

namespace EyeControl.Host.Tests.Recordings;

public sealed class RecordingCommandTests : IDisposable
{
    private const string Events = "onset,duration,trial_type\n0.01,0.02,left\n";
    private readonly ScratchFolder _folder = new();
    private readonly string _table;

    public RecordingCommandTests()
    {
        _table = _folder.Write("a.csv", "Counter,A1 (uV),A2\n0,1.5,9\n1,,8\n2,3.5,7\n3,4.5,9\n4,5.5,5\n5,6.5,4\n");
        _folder.Write("a_events.tsv", Events);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Info_AsJson_HasTheDesignedFields()
    {
        var json = JsonElement.Parse(Run("info", _table, "--json", "--rate", "100", "--channels", "heog=A1").Output);

        Assert.Equal(1, json.GetProperty("events").GetInt32());
        Assert.Equal(
            """{"name":"A1","role":"heog","rate":100,"unit":"uV","samples":6,"first":[1.5,null,3.5,4.5,5.5]}""",
            JsonSerializer.Serialize(json.GetProperty("channels")[0])
        );
    }

    [Fact]
    public void Info_AsText_ShowsChannelsAndLabels()
    {
        var output = Run("info", _table, "--rate", "100").Output;

        Assert.Contains("1: 'left' 1", output, StringComparison.Ordinal);
        Assert.Matches(@"1 +A1 +- +100 +uV +6 +1\.5 lost 3\.5", output);
    }

    [Theory]
    [InlineData("bdf")]
    [InlineData("edf")]
    [InlineData("edf_plus_c")]
    public void Info_OfMixedRatesOrNoSignal_GivesEachChannelsOwnFirstValues(string format)
    {
        var folder = Requires.Shared($"recordings/formats/{format}");
        foreach (
            var file in JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "expected.json"))).EnumerateObject()
        )
        {
            var shown = JsonElement
                .Parse(Run("info", Path.Combine(folder, file.Name), "--json").Output)
                .GetProperty("channels");
            Assert.Equal(file.Value.GetProperty("channels").GetArrayLength(), shown.GetArrayLength());
            foreach (var (index, expected) in file.Value.GetProperty("channels").EnumerateArray().Index())
            {
                if (expected.TryGetProperty("first5", out var first))
                {
                    Assert.Equal(
                        first.Deserialize<double[]>(),
                        shown[index].GetProperty("first").Deserialize<double[]>(),
                        (left, right) => Math.Abs(left - right) < 1e-4
                    );
                }
            }
        }
    }

    [Fact]
    public void Convert_ThroughEveryFormat_KeepsSamplesRolesAndEvents()
    {
        Run("convert", _table, _folder.PathOf("b.edf"), "--rate", "100", "--channels", "veog,heog");
        Run("convert", _folder.PathOf("b.edf"), _folder.PathOf("c.mat"));
        var result = Run("convert", _folder.PathOf("c.mat"), _folder.PathOf("new/d.csv"));

        Assert.Equal((0, ""), (result.ExitCode, result.Output));
        Assert.Equal(
            ["time,veog A1 (uV),heog A2", "0.000000,1.5,9", "0.010000,NaN,8"],
            File.ReadLines(_folder.PathOf("new/d.csv")).Take(3)
        );
        Assert.Equal(
            "onset\tduration\ttrial_type\n0.010\t0.020\tleft\n",
            File.ReadAllText(_folder.PathOf("new/d_events.tsv"))
        );
    }

    [Theory]
    [InlineData("a.csv", "would overwrite the input")]
    [InlineData("sub/../a.csv", "would overwrite the input")]
    [InlineData("link/a.csv", "would overwrite the input")]
    [InlineData("a_events.tsv", "would overwrite the input")]
    [InlineData("a.xlsx", "names no format")]
    [InlineData("a.csv/b.edf", "cannot be written")]
    public void Convert_ToABadOutput_ExitsWithOneSentenceAndChangesNothing(string output, string cause)
    {
        Requires.Linux();
        Directory.CreateSymbolicLink(_folder.PathOf("link"), _folder.Root);
        var before = Directory.GetFiles(_folder.Root).Select(File.ReadAllText).ToList();

        var result = Run("convert", _table, _folder.PathOf(output), "--rate", "100");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, Assert.Single(result.Error.Trim().Split('\n')), StringComparison.Ordinal);
        Assert.Equal(before, Directory.GetFiles(_folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void Convert_ToATableOfTheSameName_LeavesTheSharedEventsFileAlone()
    {
        Assert.Equal(0, Run("convert", _table, _folder.PathOf("a.tsv"), "--rate", "100").ExitCode);
        Assert.Equal(Events, File.ReadAllText(_folder.PathOf("a_events.tsv")));
    }

    [Theory]
    [InlineData("243,6")]
    [InlineData("0")]
    public void Rate_ThatIsNoRate_ExitsNamingTheOption(string rate)
    {
        var result = Run("info", _table, "--rate", rate);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("--rate", result.Error, StringComparison.Ordinal);
    }
}
