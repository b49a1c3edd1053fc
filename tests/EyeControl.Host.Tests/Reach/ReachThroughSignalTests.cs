using System.Text.Json.Nodes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Actuators.Modes;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Reach;

/// <summary>What a click and a character cost the simulated person, through <c>simulate</c> and a dry run.</summary>
/// <remarks>It takes a sample. With <c>EYECONTROL_FULL_REACH=1</c> it takes 250 points and every phrase.</remarks>
public sealed class ReachThroughSignalTests(ITestOutputHelper output) : IDisposable
{
    private static readonly int Stride = Environment.GetEnvironmentVariable("EYECONTROL_FULL_REACH") == "1" ? 1 : 25;
    private static readonly Lazy<DetectionProfile> Calibration = new(Calibrate);

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Click_AnyPoint_LandsWithinEightPixelsInEightGestures()
    {
        var random = new Random(1);
        var counts = Enumerable
            .Range(0, 250 / Stride)
            .Select(_ =>
            {
                var (x, y) = (random.Next(1920), random.Next(1080));
                var (actions, gestureCount) = Play(new(), "cursor", "--click", $"{x},{y}");
                var click = Assert.Single(actions, action => $"{action["action"]}" == "click");
                Assert.InRange(double.Hypot(x - ((int?)click["x"] ?? -99), y - ((int?)click["y"] ?? -99)), 0, 8);
                return gestureCount;
            });
        Report(counts.Average(), limit: 8);
    }

    [Theory]
    [InlineData(false, 1.25)]
    [InlineData(true, 1.7)]
    public void Typing_StandardPhrases_GivesExactlyTheTextInFewGestures(bool isSteady, double limit)
    {
        var phrases = File.ReadLines(Requires.Shared("bench/phrases.txt"))
            .Where((_, line) => line % Stride == 0)
            .ToArray();
        var settings = new ControlSettings { Layout = isSteady ? KeyboardLayout.Steady : KeyboardLayout.Predictive };
        var total = phrases.Sum(phrase =>
        {
            var (actions, gestureCount) = Play(settings, "keyboard", "--type", phrase);
            Assert.Equal(phrase, actions.Aggregate("", Replay));
            return gestureCount;
        });
        Report((double)total / phrases.Sum(phrase => phrase.Length), limit);
    }

    private static string Replay(string text, JsonNode action) =>
        $"{action["key"]}" == "Backspace" ? text[..^1] : $"{text}{action["text"]}{action["key"]}";

    private static DetectionProfile Calibrate()
    {
        using var folder = new ScratchFolder();
        Run("simulate", "--calibration", "--out", folder.PathOf("cues.csv"));
        return Calibrator.Calibrate([Recording.Open(folder.PathOf("cues.csv")).ReadClip()]).Profile;
    }

    private static string Run(params string[] arguments) => InProcess.Succeed(arguments).Output;

    private (JsonNode[] Actions, int GestureCount) Play(
        ControlSettings settings,
        string mode,
        string option,
        string goal
    )
    {
        var (profile, recording) = (_folder.PathOf("profile.json"), _folder.PathOf("goal.csv"));
        if (!File.Exists(profile))
        {
            ProfileFile.Save(new Profile { Detection = Calibration.Value, Control = settings }, profile);
        }
        Run("simulate", option, goal, "--profile", profile, "--out", recording);
        var lines = Run("run", "--source", recording, "--profile", profile, "--mode", mode, "--dry-run");
        return (
            [
                .. lines
                    .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                    .Select(line => JsonNode.Parse(line))
                    .OfType<JsonNode>(),
            ],
            Recording.Open(recording).Events.Count(made => made.Label != "blink")
        );
    }

    private void Report(double figure, double limit)
    {
        output.WriteLine(FormattableString.Invariant($"{figure:F3} gestures"));
        Assert.InRange(figure, 0.5, limit);
    }
}
