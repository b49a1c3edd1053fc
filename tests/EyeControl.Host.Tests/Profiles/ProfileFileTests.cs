using System.Text;
using System.Text.Json.Nodes;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Profiles;
using EyeControl.Host.Tests.Pipeline;

namespace EyeControl.Host.Tests.Profiles;

public sealed class ProfileFileTests : IDisposable
{
    private readonly ScratchFolder _files = new();
    private readonly List<string> _warnings = [];

    private static Profile Sample =>
        CalibratedPeople.Of(1) with
        {
            Control = new() { Phrases = ["Grüß dich, Żaneta"] },
        };

    private string Path => _files.PathOf("anna.json");

    public void Dispose() => _files.Dispose();

    [Fact]
    public void SavedProfile_IsOneFile_AndDetectsJustAsBefore()
    {
        var clip = SimulatedRecordings.Gestures(1, ["left", "up", "frontalis", "double_blink"]);

        ProfileFile.Save(CalibratedPeople.First, Path);

        Assert.Equal([Path], Directory.GetFiles(_files.Root));
        Assert.Equal(1, (int?)JsonNode.Parse(File.ReadAllText(Path))?["format_version"]);
        Assert.Equal(
            GestureDetection.FindGestures(clip.OpenSource(), CalibratedPeople.First.Detection),
            GestureDetection.FindGestures(clip.OpenSource(), Load().Detection)
        );
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void HandEditedFile_WithMarkCommentsCommasAndOtherCase_IsRead(string encoding)
    {
        const string Control = """
            // Ask before changing this.
            "Control": { "Pointing": "GLIDE", "scanSeconds": "2.5", "scroll_notches": 7.0, "bindings": { "Long_Blink": "Select", }, "phrases": ["Grüß dich"], },
            """;
        File.WriteAllText(
            Path,
            WithSection("control", Control).ReplaceLineEndings("\r\n"),
            Encoding.GetEncoding(encoding)
        );

        var control = Load().Control;

        Assert.True(
            control is { Pointing: PointingStyle.Glide, ScanSeconds: 2.5, ScrollNotches: 7, Phrases: ["Grüß dich"] }
        );
        Assert.Equal(Command.Select, control.Bindings[Gesture.LongBlink]);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void UnknownKeys_AreReported_AndKeptBySaving()
    {
        File.WriteAllText(
            Path,
            WithSection("control", """ "control": { "volumme": 1 }, "notes": { "gel": ["blue"] }, """)
        );

        ProfileFile.Save(Load() with { Control = new() { Volume = 0.25 } }, Path);

        Assert.Collection(
            _warnings,
            each => Assert.Matches("'control.volumme'", each),
            each => Assert.Matches("'notes'", each)
        );
        var saved = JsonNode.Parse(File.ReadAllText(Path));
        Assert.Equal(
            "1 0.25 blue",
            $"{saved?["control"]?["volumme"]} {saved?["control"]?["volume"]} {saved?["notes"]?["gel"]?[0]}"
        );
    }

    [Theory]
    [InlineData("control", """ "control": { "volume": "loud" }, """, "'control.volume'")]
    [InlineData("control", """ "control": { "volume": "NaN" }, """, "volume")]
    [InlineData("control", """ "control": { "scan_seconds": -1 }, """, "scan_seconds")]
    [InlineData("control", """ "control": { "bindings": { "wink": "select" } }, """, "control.bindings")]
    [InlineData("control", """ "control": { "volume": 1, "Volume": 0 }, """, "twice")]
    [InlineData("control", """ "control": { "volume": 1, "volume": 0 }, """, "volume")]
    [InlineData("control", """ "control": { "scroll_notches": 2.5 }, """, "'control.scroll_notches'")]
    [InlineData("control", """ "control": null, """, "'control'")]
    [InlineData("control", "\n\n \"control\": { \"volume\" 1 }, ", "line 3")]
    [InlineData("source", """ "source": { "front_end": "nile" }, """, "nile")]
    [InlineData("detection", "", "detection")]
    [InlineData("format_version", "", "not a profile")]
    public void BadValue_IsRefusedInOneSentenceThatNamesIt(string section, string replacement, string expected)
    {
        File.WriteAllText(Path, WithSection(section, replacement));

        var message = Assert.Throws<InputException>(Load).Message;

        Assert.Contains(expected, message, StringComparison.Ordinal);
        Assert.Matches(@"^The profile '.*anna\.json' cannot be used: .*; .*\.$", message);
    }

    [Fact]
    public void EveryValue_ReplacedByNullOrTheWrongKind_IsReadOrRefused_AndNeverCrashes()
    {
        var root = Assert.IsType<JsonObject>(JsonNode.Parse(ProfileJson.Write(Sample)));
        var refusals = 0;
        foreach (var (section, key) in Members(root).ToArray())
        {
            var original = section[key];
            foreach (var wrong in new JsonNode?[] { null, new JsonArray((JsonNode?)null), new JsonObject() })
            {
                section[key] = wrong;
                var failure = Record.Exception(() => ProfileJson.Read(root.ToJsonString()));
                Assert.True(failure is null or InputException, $"{section.GetPath()}.{key} = {wrong}: {failure}");
                refusals += failure is null ? 0 : 1;
            }
            section[key] = original;
        }
        Assert.True(refusals > 100);

        static IEnumerable<(JsonObject, string)> Members(JsonNode? node) =>
            node switch
            {
                JsonObject section => section.SelectMany(member =>
                    Members(member.Value).Prepend((section, member.Key))
                ),
                JsonArray { Count: > 0 } list => Members(list[0]),
                _ => [],
            };
    }

    [Fact]
    public void NewerFormat_IsRefused_AndNeitherReplacedNorOverwritten()
    {
        ProfileFile.Save(Sample, Path);
        ProfileFile.Open(Path, _warnings.Add);
        var newer = WithSection("format_version", "\"format_version\": 2,");
        File.WriteAllText(Path, newer);

        Assert.Matches(
            "version 2, from a newer",
            Assert.Throws<InputException>(() => ProfileFile.Open(Path, _warnings.Add)).Message
        );
        Assert.Throws<InputException>(() => ProfileFile.Save(Sample, Path));
        Assert.Equal(newer, File.ReadAllText(Path));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(300)]
    public void DamagedFile_FallsBackToTheLastGoodCopy_SaysSo_AndIsRestoredOnlyForLiveUse(int keptCharacters)
    {
        ProfileFile.Save(Sample, Path);
        ProfileFile.Open(Path, _warnings.Add);
        var good = File.ReadAllText(Path);
        File.WriteAllText(Path, good[..keptCharacters]);

        Assert.Equal(Sample.Control.Phrases, Load().Control.Phrases);
        Assert.Contains("last good copy", Assert.Single(_warnings), StringComparison.Ordinal);
        Assert.Equal(good[..keptCharacters], File.ReadAllText(Path));

        ProfileFile.Open(Path, _warnings.Add);

        Assert.Equal(good, File.ReadAllText(Path));
        Assert.Equal(good[..keptCharacters], File.ReadAllText(ProfileFile.DamagedPath(Path)));
    }

    // What a reader finds at any moment is what a kill at that moment would leave.
    [Fact]
    public async Task File_AtEveryMomentOfASave_IsAWholeProfile()
    {
        Profile[] versions = [Sample, Sample with { Source = new() { Port = "COM3" } }];
        var texts = Array.ConvertAll(versions, ProfileJson.Write);
        ProfileFile.Save(versions[0], Path);

        var saving = Task.Run(
            () => Array.ForEach([.. Enumerable.Range(0, 20)], turn => ProfileFile.Save(versions[turn % 2], Path)),
            TestContext.Current.CancellationToken
        );
        do
        {
            Assert.Contains(TextFile.ReadAllText(Path), texts);
        } while (!saving.IsCompleted);

        await saving;
    }

    private static string WithSection(string key, string replacement)
    {
        var root = Assert.IsType<JsonObject>(JsonNode.Parse(ProfileJson.Write(Sample)));
        root.Remove(key);
        return "{" + replacement + root.ToJsonString()[1..];
    }

    private Profile Load() => ProfileFile.Load(Path, _warnings.Add);
}
