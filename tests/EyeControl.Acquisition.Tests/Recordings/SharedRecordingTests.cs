using System.Text.Json;
using EyeControl.Acquisition.Recordings;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

/// <summary>Files that other programs wrote, against what independent readers found in them.</summary>
public sealed class SharedRecordingTests
{
    [Theory]
    [InlineData("bdf")]
    [InlineData("edf")]
    [InlineData("edf_plus_c")]
    [InlineData("edf_plus_d")]
    [InlineData("openbci_txt")]
    [InlineData("opensignals_txt")]
    [InlineData("spike_recorder_wav")]
    [InlineData("wfdb_16")]
    [InlineData("wfdb_212")]
    public void Recordings_OfEachFormat_HaveTheExpectedValues(string format) =>
        Assert.All(Expectations(format), entry =>
        {
            var recording = Recording.Open(entry.Path);
            var channels = entry.Expected.GetProperty("channels");
            Assert.Empty(recording.Warnings);
            Assert.Equal(channels.GetArrayLength(), recording.Channels.Count);
            Assert.Equal(entry.Expected.GetProperty("annotation_count").GetInt32(), recording.Events.Count);
            AssertEvents(entry.Expected, recording);
            var clip = recording.Channels.Count > 0 ? recording.ReadClip() : null;
            foreach (var (index, channel) in recording.Channels.Index())
            {
                AssertChannel(channels[index], channel, clip?.Column(index) ?? [], recording.Layout.RateHz);
            }
        });

    [Fact]
    public void MatlabFiles_OfEitherByteOrderPackedOrNot_HaveTheExpectedValues() =>
        Assert.All(Expectations("mat_v5"), entry =>
        {
            var variable = entry.Expected.GetProperty("variables").EnumerateObject().First().Value;
            var array = variable.TryGetProperty("fields", out var fields)
                ? fields.GetProperty("channelData")
                : variable;
            var shape = Numbers(array.GetProperty("shape"));
            var clip = Recording.Open(entry.Path, new() { RateHz = shape[1] == 1 ? null : 250 }).ReadClip();

            Assert.Equal(
                (250, shape.Min(), shape.Max()),
                (clip.Layout.RateHz, (double)clip.Layout.Channels.Count, (double)clip.FrameCount)
            );
            Assert.Equal(Numbers(array.GetProperty("first5_column_major")), clip.Frames[..5].ToArray());
        });

    [Fact]
    public void EdfWithGaps_Read_PutsEachRecordAtItsOnset()
    {
        var (path, expected) = Expectations("edf_plus_d").Single();
        var seconds = Recording.Open(path).ReadClip().Column(0).Chunk(200).Index();

        Assert.Equal(
            Numbers(expected.GetProperty("record_onsets")),
            seconds.Where(second => second.Item.All(double.IsFinite)).Select(second => (double)second.Index)
        );
    }

    [Theory]
    [InlineData("biopac-export.mat", 1, 10_000, 0)]
    [InlineData("bioradio-lsl-horizontal.csv", 2, 250, 0)]
    [InlineData("chords-blink.csv", 2, null, 0)]
    [InlineData("chords-left.csv", 2, null, 0)]
    [InlineData("openbci-gui-cyton-left.txt", 8, 250, 0)]
    [InlineData("openbci-gui-ganglion-blinks.txt", 4, 200, 0)]
    [InlineData("openbci-gui-ganglion-keyboard.txt", 4, 200, 0)]
    [InlineData("opensignals-bitalino-leftright.txt", 6, 1000, 0)]
    [InlineData("serial-blinks.csv", 1, 75, 0)]
    [InlineData("serial-esp32-ads1115.csv", 3, 67, 0)]
    [InlineData("serial-esp32-two-channel.csv", 2, null, 0)]
    [InlineData("serial-sides.csv", 1, 100, 0)]
    [InlineData("spike-recorder-eyebrow.wav", 1, 10_000, 6)]
    [InlineData("spike-recorder-left-right.wav", 1, 10_000, 11)]
    public void Recording_AsSomeoneSavedIt_Opens(string name, int channels, int? rateHz, int events)
    {
        var recording = Recording.Open(
            Requires.Shared($"recordings/as-saved/{name}"),
            new() { RateHz = rateHz is null ? 200 : null }
        );

        Assert.Equal(
            (channels, rateHz ?? 200, events),
            (recording.Channels.Count, (int)Math.Round(recording.Layout.RateHz), recording.Events.Count)
        );
        Assert.Equal(recording.Channels[0].SampleCount, recording.ReadClip().Column(0).Count(double.IsFinite));
        Assert.Equal(
            name.Contains("ads1115", StringComparison.Ordinal),
            recording.FrameCount > recording.Channels[0].SampleCount
        );
    }

    private static List<(string Path, JsonElement Expected)> Expectations(string format)
    {
        var folder = Requires.Shared($"recordings/formats/{format}");
        var files = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "expected.json"))).EnumerateObject();
        Assert.NotEmpty(files);
        return [.. files.Select(file => (Path.Combine(folder, file.Name), file.Value))];
    }

    private static void AssertChannel(
        JsonElement expected,
        RecordedChannel channel,
        double[] column,
        double frameRateHz
    )
    {
        Assert.Equal(expected.GetProperty("name").GetString() ?? "ch1", channel.Name);
        Assert.Equal(expected.GetProperty("unit").GetString(), channel.Unit);
        Assert.Equal(
            (expected.GetProperty("rate").GetDouble(), expected.GetProperty("samples").GetInt64()),
            (channel.RateHz, channel.SampleCount)
        );
        if (!expected.TryGetProperty("first5", out var first))
        {
            return;
        }
        var present = Array.FindAll(column, double.IsFinite);
        var samples = Enumerable
            .Range(0, (int)channel.SampleCount)
            .Select(index => present[(int)Math.Ceiling(index * frameRateHz / channel.RateHz - 1e-6)])
            .ToArray();
        var tolerance = 1e-8 * samples.Max(Math.Abs);
        AssertClose(
            [.. Numbers(first), expected.GetProperty("last").GetDouble()],
            [.. samples[..5], samples[^1]],
            tolerance
        );
        if (expected.TryGetProperty("mean", out var mean))
        {
            Assert.Equal(mean.GetDouble(), samples.Average(), tolerance);
        }
    }

    private static void AssertEvents(JsonElement expected, Recording recording)
    {
        var origin = expected.TryGetProperty("first_record_onset", out var onset) ? onset.GetDouble() : 0;
        foreach (
            var item in expected.TryGetProperty("first_annotations", out var first)
                ? first.EnumerateArray().ToList()
                : []
        )
        {
            var isWfdb = item.ValueKind == JsonValueKind.Array;
            var seconds = isWfdb
                ? item[0].GetDouble() / recording.Layout.RateHz
                : item.GetProperty("onset").GetDouble() - origin;
            var found = Assert.Single(recording.Events, candidate => Math.Abs(candidate.OnsetSeconds - seconds) < 1e-6);
            Assert.Equal(
                (isWfdb ? item[1] : item.GetProperty("text")).GetString(),
                isWfdb ? found.Label.Split(' ')[0] : found.Label
            );
            Assert.Equal(
                !isWfdb && item.TryGetProperty("duration", out var duration) ? duration.GetDouble() : 0,
                found.DurationSeconds
            );
        }
    }

    private static double[] Numbers(JsonElement array) =>
        [.. array.EnumerateArray().Select(value => value.GetDouble())];
}
