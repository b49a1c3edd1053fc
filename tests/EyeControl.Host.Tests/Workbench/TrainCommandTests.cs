using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Profiles;
using static EyeControl.Host.Tests.InProcess;
using static EyeControl.Host.Tests.Workbench.StudyFolder;

namespace EyeControl.Host.Tests.Workbench;

public sealed class TrainCommandTests : IDisposable
{
    private readonly StudyFolder _study = new();

    private string ProfilePath => _study.Files.PathOf("profile.json");

    public void Dispose() => _study.Dispose();

    [Fact]
    public void Train_IntoAnExistingProfile_KeepsItsSettingsAndServesDetect()
    {
        var source = new SourceSettings { Baud = 57600 };
        ProfileFile.Save(Profile.Starter with { Source = source }, ProfilePath);

        var report = Succeed(
            "train",
            _study.Record("a.csv"),
            "--trainer",
            "Lbfgs",
            "--folds",
            "2",
            "--out",
            ProfilePath
        );

        var profile = ProfileFile.Load(ProfilePath, Assert.Fail);
        Assert.Matches(@"\nlbfgs +10 ", report.Output);
        Assert.Equal((source, ClassifierKind.Ml), (profile.Source, profile.Detection.Classifier));
        Assert.NotNull(profile.Detection.Signal);
        Assert.Equal(["right", "left"], Detected(_study.Record("b.csv", isLater: true)).Take(2));
    }

    [Fact]
    public void Train_OnSeveralPeople_IsTestedByPersonAndServesAStranger()
    {
        string[] people =
        [
            _study.Record("sub-01_eog.csv", 1),
            _study.Record("sub-02_eog.csv", 2),
            _study.Record("sub-03_eog.csv", 3),
        ];

        var json = Json(["train", .. people, "--classifier", "threshold", "--out", ProfilePath]);

        var detection = ProfileFile.Load(ProfilePath, Assert.Fail).Detection;
        Assert.Equal(["sub-01", "sub-02", "sub-03"], json.At("folds").Each("fold"));
        Assert.Equal([Gesture.Left, Gesture.Right], detection.Gestures);
        Assert.Null(detection.Signal);
        Assert.Equal(["left", "right"], Detected(_study.Record("stranger.csv", person: 4)).TakeLast(2));
    }

    [Fact]
    public void Train_OnTwoPeopleWiredOppositely_WritesNoProfile()
    {
        var (ann, bob) = (_study.Record("ann/a.csv", 1), _study.Record("bob/a.csv", 2, isLater: true));
        var events = _study.Files.PathOf("bob/a_events.tsv");
        File.WriteAllLines(
            events,
            File.ReadAllLines(events)
                .Select(line =>
                    line.EndsWith("left", StringComparison.Ordinal)
                        ? line[..^4] + "right"
                        : line.Replace("right", "left", StringComparison.Ordinal)
                )
        );

        var result = Run("train", ann, bob, "--classifier", "threshold", "--out", ProfilePath);

        Assert.Equal(2, result.ExitCode);
        Assert.StartsWith("No gesture carries over", result.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(ProfilePath));
    }

    [Fact]
    public void Starter_IsRebuiltAsAModelThatDetects()
    {
        var path = _study.Files.PathOf("starter.json");

        Succeed("train", "--starter", "--seed", "2", "--out", path);

        var model = File.ReadAllText(path);
        Assert.NotEqual(StarterModel.ToJson(StarterModel.Profile), model);
        File.WriteAllText(ProfilePath, $$"""{"format_version": 1, "detection": {{model}} }""");
        Assert.Equal(["left", "right"], Detected(_study.Record("stranger.csv", person: 4)).TakeLast(2));
    }

    private IEnumerable<string> Detected(string recording) =>
        Succeed("detect", recording, "--profile", ProfilePath)
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(line => line.Split('\t')[2])
            .Where(label => label != "blink");
}
