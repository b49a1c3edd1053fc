using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Evaluation;
using static EyeControl.Host.Tests.InProcess;
using static EyeControl.Host.Tests.Workbench.StudyFolder;

namespace EyeControl.Host.Tests.Workbench;

public sealed class EvaluateCommandTests : IDisposable
{
    private readonly StudyFolder _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public void Evaluate_ByDefault_SetsEveryClassifierSideBySide()
    {
        var (train, test) = (_study.Record("ann/train/a.csv"), _study.Record("ann/test/a.csv", isLater: true));

        var json = Json("evaluate", train, "--test", test);

        Assert.Equal(
            ["fast_forest", "fast_tree", "lbfgs", "sdca", "threshold"],
            json.At("classifiers").Each("classifier")
        );
        Assert.All(json.At("classifiers").EnumerateArray(), card =>
            Assert.InRange(card.At("overall/f1").GetDouble(), 0.8, 1)
        );
        Assert.Equal(5, json.At("classifiers").Each("events").Distinct().Count());
        Assert.Equal(
            (train, test),
            (json.At("folds/0/train/0/recording").GetString(), json.At("folds/0/test/0/recording").GetString())
        );
        Assert.False(json.At("folds/0/pooled").GetBoolean());
    }

    [Fact]
    public void Evaluate_OneRecording_PrintsTablesAndSaysHowItWasCut()
    {
        var result = Succeed("evaluate", _study.Record("a.csv"), "--classifier", "threshold", "--folds", "2");

        Assert.Matches(@"\nleft +5 +5 +0 +1\.000 +1\.000 +1\.000 +0\.00 +\d\.\d\d", result.Output);
        Assert.Matches(@"detected +left +right +none\s+left +5 +0 +0\s+right +0 +5 +0\s+none +0 +0 +-", result.Output);
        Assert.Contains(
            "only one recording, so it is cut between cues into 2",
            result.Output,
            StringComparison.Ordinal
        );
        Assert.Empty(result.Error);
    }

    [Fact]
    public void Evaluate_AFolder_SplitsByRecordingOrByPerson()
    {
        _study.Record("ann/a.csv");
        _study.Record("ann/b.edf", isLater: true);
        _study.Record("bob/a.csv", person: 2);
        string[] command = ["evaluate", _study.Files.Root, "--classifier", "threshold", "--folds", "2"];

        var (within, across) = (Json(command), Json([.. command, "--split", "person"]));

        Assert.Equal(["recording", "recording", "time", "time"], within.At("folds").Each("split"));
        Assert.Equal(["ann", "bob"], across.At("folds").Each("fold"));
        Assert.Equal(["20", "10"], across.At("classifiers/0/people").Each("cues"));
    }

    [Fact]
    public void Evaluate_TheStarterOnUnlabelledTime_GivesFalseCommandsAlone()
    {
        var path = _study.Files.PathOf("reading.csv");
        RecordingWriter.Save(path, SimulatedRecordings.Everyday(seed: 1, seconds: 30));

        var json = Json("evaluate", path, "--starter");

        Assert.Equal(["ml", "threshold"], json.At("classifiers").Each("classifier"));
        Assert.Equal(0.5, json.At("classifiers/0/overall/minutes").GetDouble());
        Assert.Equal(
            2.0 * json.At("classifiers/0/overall/false").GetInt32(),
            json.At("classifiers/0/overall/false_per_min").GetDouble()
        );
        Assert.Equal("null", json.At("classifiers/0/overall/recall").GetRawText());
    }

    [Fact]
    public void Html_WithMarkupInAName_KeepsItTextAndNeedsNothingElse()
    {
        Requires.Linux();
        var (path, report) = (_study.Record("<b>ann/<script>'x\".csv"), _study.Files.PathOf("out/report.html"));

        Succeed("evaluate", path, "--starter", "--html", report);

        var html = File.ReadAllText(report);
        Assert.Contains("&lt;b&gt;ann/&lt;script&gt;&#39;x&quot;.csv", html, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"<script|<b>ann|src=|href=|url\(|NaN|Infinity", html);
        Assert.Equal(6, Regex.Count(html, "<svg"));
        Assert.Equal(20, Regex.Count(html, "class='(hit|miss)'"));
    }

    [Fact]
    public void Features_HoldOneRowForEachCue_AndAreNotTakenForARecording()
    {
        var (path, table) = (_study.Record("=ann/a.csv"), _study.Files.PathOf("features.csv"));
        string[] command = ["evaluate", _study.Files.Root, "--starter", "--features", table];

        Succeed(command);
        Succeed(command);

        var rows = File.ReadLines(table).Select(line => line.Split(',')).ToList();
        Assert.Equal(["recording", "person", "label", "onset", "duration", "axis", .. FeatureTable.Names], rows[0]);
        var glances = rows.FindAll(row => row[2] is "left" or "right");
        double Number(string[] row, string column) =>
            double.Parse(row[Array.IndexOf(rows[0], column)], CultureInfo.InvariantCulture);
        Assert.Equal(10, glances.Count);
        Assert.All(glances.Zip(Recording.Open(path).Events), pair =>
        {
            var (row, cue) = pair;
            Assert.Equal([path, "'=ann", cue.Label], row[..3]);
            Assert.InRange(Number(row, "onset"), cue.OnsetSeconds, cue.OnsetSeconds + cue.DurationSeconds);
            Assert.Equal(cue.Label == "left" ? -1 : 1, Math.Sign(Number(row, "horizontal_step")));
        });
    }

    [Fact]
    public void Labels_ThatNameNoGesture_AreWarnedOf()
    {
        var path = _study.Record("a.csv");
        File.AppendAllText(_study.Files.PathOf("a_events.tsv"), "1\t1\tlfet\n2\t1\tdetected up\n");

        var error = Succeed("evaluate", path, "--starter", "--classifier", "threshold").Error;

        Assert.Equal("Warning: Labels that name no gesture are taken for other: 'lfet'.", error.Trim());
    }

    [Fact]
    public void Progress_OnATerminal_GoesToStandardErrorAlone()
    {
        var (script, json) = (Requires.Tool("script"), _study.Files.PathOf("out.json"));
        var command =
            $"TERM=xterm dotnet '{Product.AssemblyPath}' evaluate '{_study.Record("a.csv")}' --starter --json > '{json}'";

        var screen = ChildProcess.Run(script, "--quiet", "--return", "--command", command, "/dev/null");

        Assert.Equal(0, screen.ExitCode);
        Assert.Matches("threshold.*100%", screen.Output);
        Assert.Equal(1, JsonElement.Parse(File.ReadAllText(json)).At("format_version").GetInt32());
    }

    [Fact]
    public void Figures_OnRealRecordings_AgreeWithTheBenchmarksScorer()
    {
        const string Task = "glance-ad620";
        var (folder, profile) = (Requires.Shared($"bench/tasks/{Task}/pooled"), _study.Files.PathOf("profile.json"));
        string[] score = [Requires.Shared("bench/score"), "--only", Task, "--classifier", "threshold", "--json"];
        var scorer = ChildProcess.Run(Requires.Python(), [.. score, "--", "dotnet", Product.AssemblyPath]);
        Assert.True(scorer.ExitCode == 0, scorer.Error);
        Succeed("calibrate", $"{folder}/calibration/run1.csv", "--classifier", "threshold", "--out", profile);

        var ours = Json("evaluate", $"{folder}/test", "--profile", profile).At("classifiers/0/overall");

        var theirs = JsonElement.Parse(scorer.Output).At(Task);
        Assert.Equal(theirs.At("events").GetInt32(), ours.At("cues").GetInt32());
        Assert.All(["precision", "recall", "f1", "false_per_min", "delay"], figure =>
            Assert.Equal(theirs.At(figure).GetDouble(), ours.At(figure).GetDouble(), 1e-3)
        );
    }
}
