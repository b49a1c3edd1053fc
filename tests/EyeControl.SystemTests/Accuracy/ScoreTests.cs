using System.Text.Json;

namespace EyeControl.SystemTests.Accuracy;

/// <summary>
/// Scores the real program on real recordings. Each floor lies an error or two below the figure in docs/results.md,
/// which leaves room for another processor's rounding and for nothing else.
/// </summary>
public sealed class ScoreTests
{
    [Theory]
    [InlineData("ml", "glance-ad620", 0.955, 1.0)]
    [InlineData("ml", "glance-esp32", 0.96, 1.0)]
    [InlineData("ml", "glance-spikerbox", 0.975, 1.0)]
    [InlineData("ml", "brow-forehead", 0.95, 0.6)]
    [InlineData("ml", "saccade-ear", 0.96, 0.2)]
    [InlineData("ml", "saccade-screen", 0.97, 0.25)]
    [InlineData("threshold", "glance-ad620", 0.905, 1.0)]
    [InlineData("threshold", "glance-esp32", 0.91, 1.0)]
    [InlineData("threshold", "glance-spikerbox", 0.97, 1.0)]
    public void Task_ScoresNoWorseThanBefore(string classifier, string task, double leastF1, double longestDelaySeconds)
    {
        var score = Score(classifier, task);

        Assert.InRange(score.GetProperty("f1").GetDouble(), leastF1, 1);
        Assert.InRange(score.GetProperty("delay").GetDouble(), 0, longestDelaySeconds);
    }

    [Fact]
    public void OfficeWork_GivesNextToNoFalseCommand()
    {
        var score = Score("ml", "office");

        Assert.InRange(score.GetProperty("recall").GetDouble(), 0.98, 1);
        Assert.InRange(score.GetProperty("false_per_min").GetDouble(), 0, 0.05);
        Assert.InRange(
            score.GetProperty("false").TryGetProperty("long_blink", out var count) ? count.GetInt32() : 0,
            0,
            1
        );
    }

    private static JsonElement Score(string classifier, string task)
    {
        using var product = new Product();
        string[] arguments =
        [
            Requires.Shared("bench/score"),
            "--json",
            "--only",
            task,
            "--classifier",
            classifier,
            "--",
            "dotnet",
            Product.AssemblyPath,
        ];
        using var scorer = new ChildProcess(Requires.Python(), arguments, product.Variables);
        var result = scorer.WaitForExit();
        Assert.True(result.ExitCode == 0, result.Error);
        var score = JsonSerializer.Deserialize<JsonElement>(result.Output).GetProperty(task);
        Assert.True(score.GetProperty("causal").GetBoolean(), "A decision used later samples.");
        return score;
    }
}
