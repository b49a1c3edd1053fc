using System.Globalization;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Tests.Pipeline;

namespace EyeControl.Host.Tests.Formats;

/// <summary>Files that the first release wrote. They are never regenerated.</summary>
public sealed class Format1Tests
{
    private static readonly string[] Made =
    [
        "left",
        "right",
        "up",
        "down",
        "long_blink",
        "double_blink",
        "triple_blink",
        "frontalis",
    ];

    private static Profile Profile => ProfileFile.Load(PathOf("profile.json"), Assert.Fail);

    [Fact]
    public void Profile_OfFormat1_KeepsEverySetting()
    {
        var profile = Profile;
        var control = profile.Control;

        Assert.Null(profile.UnknownJson);
        Assert.Equal(
            new SourceSettings
            {
                Port = "COM7",
                Baud = 57600,
                Channels = "heog=1,veog=2,emg=3",
            },
            profile.Source
        );
        Assert.Equal(
            (Command.Drag, "Ctrl+C"),
            (control.Bindings[Gesture.TripleBlink], control.Keys[Gesture.DoubleBlink])
        );
        Assert.Equal((PointingStyle.Glide, KeyboardLayout.Steady), (control.Pointing, control.Layout));
        Assert.Equal(
            (2, 0.3, "de", "words.tsv"),
            (control.ScanSeconds, control.Volume, control.Voice, control.WordListPath)
        );
        Assert.Equal(["Ja", "Ich bin müde"], control.Phrases);
        Assert.Equal((1, 1), (control.LearnedWords["zork"], control.LearnedWords["zork tea"]));
        Assert.Equal(("sabertooth:COM9", 0.3), (profile.Chair.Port, profile.Chair.SpeedCeiling));
        Assert.Equal(50, profile.Monitoring.HeartAlarm.LowBpm);
        Assert.Equal(
            (ClassifierKind.Ml, 0.6),
            (profile.Detection.Classifier, profile.Detection.Sensitivity[Gesture.Frontalis])
        );
    }

    [Fact]
    public void WordList_OfFormat1_GivesItsWordsAndTheirShares()
    {
        var words = WordList.Open(PathOf("words.tsv")).Load();

        Assert.Equal(7, words.Count);
        Assert.Equal(40 / 1840.0, words.ShareOf("müde"), 1e-12);
    }

    [Theory]
    [InlineData("gestures.csv", "", 0)]
    [InlineData("recorded.edf", CueLabels.DetectedPrefix, 0.1)]
    public void Recording_OfFormat1_OpensWhole(string name, string labelPrefix, double toleranceMicrovolts)
    {
        var printed = File.ReadLines(PathOf("gestures.csv"))
            .Skip(1)
            .SelectMany(line => line.Split(',').Skip(1))
            .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture));

        var recording = Recording.Open(PathOf(name));

        Assert.Empty(recording.Warnings);
        Assert.Equal(250, recording.Layout.RateHz);
        Assert.Equal(
            [(ChannelRole.Heog, "uV"), (ChannelRole.Veog, "uV"), (ChannelRole.Emg, "uV")],
            recording.Layout.Channels.Select(channel => (channel.Role, channel.Unit))
        );
        Assert.Equal(printed, recording.ReadClip().Frames.ToArray(), (one, other) =>
            Math.Abs(one - other) <= toleranceMicrovolts
        );
        Assert.Equal(
            Made.Select(label => labelPrefix + label),
            recording.Events.Select(each => each.Label).Where(label => label != labelPrefix + "blink")
        );
    }

    [Theory]
    [InlineData("gestures.csv", ClassifierKind.Ml)]
    [InlineData("recorded.edf", ClassifierKind.Ml)]
    [InlineData("gestures.csv", ClassifierKind.Threshold)]
    public void Profile_OfFormat1_StillFindsTheRecordingsGestures(string name, ClassifierKind classifier)
    {
        var profile = Profile with { Detection = Profile.Detection with { Classifier = classifier } };
        var clip = Recording.Open(PathOf(name)).ReadClip();
        var pipeline = new SignalPipeline(profile, clip.Layout, new ActionLog(), new ControllerOptions());
        var seen = new List<GestureEvent>();
        pipeline.GestureSeen += seen.Add;

        pipeline.Push(clip.Frames.Span);

        seen.RemoveAll(each => each.Gesture == Gesture.Blink);
        Assert.Equal(Made, seen.Select(each => each.Gesture.ToName()));
        Assert.All(Recording.Open(PathOf("gestures.csv")).Events.Zip(seen), pair =>
            Assert.InRange(pair.Second.OnsetSeconds - pair.First.OnsetSeconds, 0, pair.First.DurationSeconds)
        );
    }

    private static string PathOf(string name) => Repository.PathOf($"tests/fixtures/format-1/{name}");
}
