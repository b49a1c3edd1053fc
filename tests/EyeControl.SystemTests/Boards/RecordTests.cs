using EyeControl.Acquisition.Recordings;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.SystemTests.Boards;

public sealed class RecordTests : IDisposable
{
    private readonly Product _product = new();

    private string OutPath => _product.Files.PathOf("take.edf");

    [Fact]
    public void Record_Killed_LeavesAFileWithAtMostASecondMissing()
    {
        using var board = new PrintingBoard(_product.Files.PathOf("ports/a"), n => $"{n}\n");
        using (var child = _product.Start("record", "--out", OutPath, "--rate", "200"))
        {
            Wait.Until(() => child.Error.Contains("Ctrl+C", StringComparison.Ordinal), "the recording has begun");
            var begun = board.LineCount;
            // A busy machine may hold the program up at any moment, so it is killed at one when it has caught up.
            Wait.Until(
                () =>
                    board.LineCount > begun + 400 && board.LineCount - Samples().LastOrDefault() < PrintingBoard.RateHz,
                "the file is under a second behind"
            );
        }

        var samples = Samples();
        Assert.InRange(samples.Length, 200, board.LineCount);
        Assert.All(samples[^200..].Index(), sample => Assert.Equal(samples[^200] + sample.Index, sample.Item, 0.4));

        double[] Samples() => Array.FindAll(GrowingRecording.SamplesIn(OutPath), double.IsFinite);
    }

    [Fact]
    public void Record_BoardRepluggedUnderANewName_GoesOnAndMarksTheGap()
    {
        var first = new PrintingBoard(_product.Files.PathOf("ports/a"), n => $"{100 + n % 7}\n");
        using var child = _product.Start("record", "--source", first.PortPath, "--rate", "200");
        using (first)
        {
            Wait.Until(() => child.Error.Contains("Ctrl+C", StringComparison.Ordinal), "the recording has begun");
        }
        using var second = new PrintingBoard(_product.Files.PathOf("ports/b"), n => $"{200 + n % 7}\n");
        Wait.Until(
            () => child.Error.Contains($"back on {second.PortPath}", StringComparison.Ordinal),
            "the board is back"
        );
        var path = Assert.Single(Directory.GetFiles(_product.Files.PathOf("home/recordings"), "*.edf"));
        var length = new FileInfo(path).Length;
        Wait.Until(() => new FileInfo(path).Length > length + 1000, "more is recorded");

        child.Signal("TERM");
        var result = child.WaitForExit();

        Assert.Equal((0, path), (result.ExitCode, result.Output.Trim()));
        var clip = Recording.Open(path).ReadClip();
        Assert.Contains(clip.Column(0), value => value is > 99 and < 107);
        Assert.Contains(clip.Column(0), double.IsNaN);
        Assert.Contains(clip.Column(0), value => value is > 199 and < 207);
    }

    [Fact]
    public void Record_WithCues_GivesAFileThatCalibrates()
    {
        _product.Succeed("record", "--source", "sim", "--speed", "200", "--cues", "--out", OutPath);

        var clip = Recording.Open(OutPath).ReadClip();
        var profile = Calibrator.Calibrate([clip], new() { Classifier = ClassifierKind.Threshold }).Profile;

        Assert.Equal(6, clip.Events.Count(cue => cue.Label == "left"));
        Assert.Contains(clip.Events, seen => seen.Label == "detected left");
        Assert.Superset(
            new HashSet<Gesture> { Gesture.Left, Gesture.Right, Gesture.Up, Gesture.Down },
            profile.Gestures.ToHashSet()
        );
    }

    [Fact]
    public void Record_OverAnExistingFile_IsRefusedUnlessAskedFor()
    {
        File.WriteAllText(OutPath, "yesterday");
        string[] arguments = ["record", "--source", "sim", "--speed", "50", "--seconds", "2", "--out", OutPath];

        var refused = _product.Run(arguments);

        Assert.Equal((2, "yesterday"), (refused.ExitCode, File.ReadAllText(OutPath)));
        _product.Succeed([.. arguments, "--overwrite"]);
        Assert.Equal(2, Recording.Open(OutPath).DurationSeconds);
    }

    public void Dispose() => _product.Dispose();
}
