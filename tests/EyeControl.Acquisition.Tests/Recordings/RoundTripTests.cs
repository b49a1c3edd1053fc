using System.Globalization;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class RoundTripTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private static readonly Annotation[] Events = [new(0, 0, "start"), new(0.75, 1.5, "à gauche 左")];

    public static TheoryData<string> Endings => [.. RecordingFormats.Writers.Keys];

    [Theory]
    [MemberData(nameof(Endings))]
    public void Clip_SavedAndOpened_KeepsRateNamesValuesLossesAndEvents(string ending)
    {
        foreach (
            var (rateHz, count) in ((double, int)[])[(250, 1009), (243.6, 1000), (83.33, 997), (128, 1009), (2, 40)]
        )
        {
            var frames = Array.ConvertAll(Frames(count), value => Math.Round(value, 1));
            (frames[20], frames[30], frames[31], frames[^1]) = (double.NaN, double.NaN, double.NaN, double.NaN);
            var recording = Recording.Open(_folder.Save("a" + ending, new SignalClip(Layout(rateHz), frames, Events)));

            Assert.Equal(Layout(rateHz).Channels, recording.Layout.Channels);
            Assert.Equal(rateHz, recording.Layout.RateHz);
            Assert.Equal(frames, recording.AllFrames());
            Assert.Equal(Events, recording.Events);
            Assert.Empty(recording.Warnings);
        }
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void Frames_WrittenAndReadInOddPortions_AreTheSame(string ending)
    {
        var (path, frames) = (_folder.PathOf("a" + ending), Array.ConvertAll(Frames(9001), Math.Round));
        using (var writer = RecordingWriter.Create(path, Layout(250)))
        {
            frames.Chunk(2 * 37).ToList().ForEach(chunk => writer.Write(chunk));
            Array.ForEach(Events, writer.Annotate);
            writer.Complete();
        }
        var recording = Recording.Open(path);
        using var source = recording.OpenSource();
        var (read, portion) = (new List<double>(), new double[23]);
        for (var outcome = default(SourceRead); outcome.State != SourceState.Ended; )
        {
            outcome = source.Read(portion);
            read.AddRange(portion[..(2 * outcome.FrameCount)]);
        }

        Assert.Equal(frames, read);
        Assert.Equal(Events, recording.Events);
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void Roles_ThatNoNameGives_SurviveSaving(string ending)
    {
        var layout = new SignalLayout([new("A4", ChannelRole.Veog), new("EMG1", ChannelRole.Heog)], 250);
        var recording = Recording.Open(_folder.Save("a" + ending, new SignalClip(layout, Frames(50), [])));

        Assert.Equal([ChannelRole.Veog, ChannelRole.Heog], recording.Channels.Select(channel => channel.Role));
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void File_UnderAGermanCulture_IsIdentical(string ending)
    {
        var clip = Clip(500, 243.6, Events);
        var (invariant, before) = (_folder.Save("a" + ending, clip), CultureInfo.CurrentCulture);
        var expected = Recording.Open(invariant);
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = german;
        try
        {
            var recording = Recording.Open(_folder.Save("b" + ending, clip));

            Assert.Equal(expected.Files.Select(File.ReadAllBytes), recording.Files.Select(File.ReadAllBytes));
            Assert.Equal(expected.Channels, recording.Channels);
            Assert.Equal(expected.Events, recording.Events);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void File_CutShort_GivesTheGoodPartAndAWarning(string ending)
    {
        var whole = _folder.Save("a" + ending, Clip(2500));
        var bytes = File.ReadAllBytes(whole);
        var recording = Recording.Open(_folder.WriteBytes("b" + ending, bytes.AsSpan(0, bytes.Length - 1003)));
        var first = recording.ReadClip().Column(0);

        Assert.InRange(first.Length, 2000, 2500);
        Assert.Equal(Recording.Open(whole).ReadClip().Column(0)[..first.Length], first);
        recording.AssertWarns("cut");
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void Reading_TenTimesAsMuch_AllocatesNoMore(string ending)
    {
        long Allocated(int frames)
        {
            var (path, block) = (_folder.Save("a" + ending, Clip(frames)), new double[1024]);
            var before = GC.GetAllocatedBytesForCurrentThread();
            using var source = Recording.Open(path).OpenSource();
            while (source.Read(block).State != SourceState.Ended) { }
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var (brief, tenfold) = (Allocated(35_000), Allocated(350_000));

        Assert.True(tenfold < brief + 500_000, $"{brief} bytes grew to {tenfold}.");
    }

    [Fact]
    public void Channel_NamedLikeAMarkerColumn_IsStillAChannelInATable()
    {
        var layout = new SignalLayout([new("Event marker"), new("ch2", Unit: "int16 counts")], 250);
        var recording = Recording.Open(_folder.Save("a.csv", new SignalClip(layout, Frames(50), [])));

        Assert.Equal([new("Event marker", Unit: "a.u."), layout.Channels[1]], recording.Layout.Channels);
        Assert.Empty(recording.Events);
    }

    [Theory]
    [InlineData(".csv")]
    [InlineData(".mat")]
    public void Writer_DisposedUnfinished_LeavesTheOldFileAndNoDraft(string ending)
    {
        var path = _folder.Write("a" + ending, "old");
        using (var writer = RecordingWriter.Create(path, Layout(250)))
        {
            writer.Write(Frames(10));
        }

        Assert.Equal([path], Directory.GetFiles(_folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }
}
