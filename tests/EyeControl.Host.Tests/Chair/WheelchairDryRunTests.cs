using System.Text.Json.Nodes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Chair;

public sealed class WheelchairDryRunTests : IDisposable
{
    private readonly ScratchFolder _files = new();

    [Theory]
    [InlineData("s01")]
    [InlineData("s03")]
    [InlineData("s05")]
    [InlineData("s07")]
    public void RealOfficeWork_WithEitherClassifier_NeverArmsOrMovesOrLeaves(string person)
    {
        var folder = Requires.Shared($"bench/tasks/office/{person}");
        var calibration = Recording.Open(Path.Combine(folder, "calibration", "run1.csv")).ReadClip();
        var learned = Calibrator.Calibrate([calibration], new CalibrationOptions()).Profile;
        var recording = Assert.Single(Directory.GetFiles(Path.Combine(folder, "test"), "*.csv"));

        Assert.All([ClassifierKind.Ml, ClassifierKind.Threshold], classifier =>
            Assert.DoesNotContain(DryRun(recording, learned with { Classifier = classifier }), line =>
                (string?)line["action"] is "drive" or "chair" || (string?)line["mode"] is not (null or "wheelchair")
            )
        );
    }

    [Fact]
    public void ArmingThenForward_PrintsTheDriveAndItsEnd()
    {
        var options = new CalibrationOptions { Classifier = ClassifierKind.Threshold };
        var profile = Calibrator.Calibrate([SimulatedRecordings.Calibration(1)], options).Profile;
        var gestures = "left right up down right left down down frontalis".Split(' ');
        RecordingWriter.Save(_files.PathOf("drive.csv"), SimulatedRecordings.Gestures(1, gestures));

        var lines = DryRun(_files.PathOf("drive.csv"), profile);

        Assert.Equal(
            [(0.15, 0.15), (0, 0)],
            lines
                .Where(line => (string?)line["action"] == "drive")
                .Select(line => ((double?)line["left"], (double?)line["right"]))
        );
        Assert.Equal(
            ["armed gesture", "command forward", "stopped eyebrows_raised", "disarmed interrupted"],
            lines.Where(line => (string?)line["action"] == "chair").Select(line => $"{line["event"]} {line["reason"]}")
        );
    }

    public void Dispose() => _files.Dispose();

    private JsonNode[] DryRun(string recording, DetectionProfile detection)
    {
        var profile = _files.PathOf("profile.json");
        ProfileFile.Save(Profile.Starter with { Detection = detection }, profile);
        string[] arguments = ["run", "--source", recording, "--profile", profile, "--mode", "wheelchair", "--dry-run"];

        return
        [
            .. InProcess
                .Succeed(arguments)
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonNode.Parse(line))
                .OfType<JsonNode>(),
        ];
    }
}
