using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Recordings.Edf;
using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class EdfWriterTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private string Path => _folder.PathOf("live.edf");

    [Theory]
    [InlineData(0, 1023)]
    [InlineData(0, 65535)]
    [InlineData(-32768, 32767)]
    [InlineData(-3_783_540, -3_730_000)]
    public void Counts_WithinSixteenBitsAtAnyOffset_AreExact(int lowest, int highest)
    {
        // The swing grows, so that a live file has to widen its range again and again.
        var frames = Enumerable
            .Range(0, 2000)
            .Select(index =>
                Math.Round(
                    (lowest + highest + (highest - lowest) * Math.Clamp(Math.Sin(index) * index / 1500, -1, 1)) / 2
                )
            )
            .ToArray();

        Assert.Equal(frames, Live(frames).AllFrames());
        Assert.Equal(frames, Exported("a.edf", frames).AllFrames());
    }

    [Theory]
    [InlineData(61_379.36, 1.0)]
    [InlineData(-187_000.0, 1.0)]
    [InlineData(0.0, 1e-9)]
    [InlineData(4e12, 1e7)]
    public void Signal_WithALargeOffsetOrOddSize_IsHeldFinely(double offset, double size)
    {
        var frames = Enumerable
            .Range(0, 5000)
            .Select(index => offset + size * (index / 5.0 + 100 * Math.Sin(index)))
            .ToArray();
        var span = frames.Max() - frames.Min();

        AssertClose(frames, Exported("a.edf", frames).AllFrames(), span / 65535);
        AssertClose(frames, Live(frames).AllFrames(), 4 * span / 65535);
    }

    [Fact]
    public void Counts_OfTwentyFourBits_AreWarnedOfInEdfAndExactInBdf()
    {
        double[] frames = [-8_388_608, 5, 8_388_607, 7, 1, 9];

        Assert.Contains(
            ".bdf",
            Assert.Single(RecordingWriter.Save(_folder.PathOf("a.edf"), new SignalClip(Layout(250), frames, []))),
            StringComparison.Ordinal
        );
        Assert.Equal(frames, Exported("a.bdf", frames).AllFrames());
    }

    [Theory]
    [InlineData(243.6)]
    [InlineData(83.33)]
    [InlineData(1000 / 12.0)]
    [InlineData(491.67167)]
    public void Rate_ThatIsNoWholeNumber_IsKeptLive(double rateHz) =>
        Assert.Equal(1, Live(Frames(300), rateHz).Layout.RateHz / rateHz, 2e-7);

    [Fact]
    public void Annotations_ManyLongAndBeyondTheEnd_AreAllKept()
    {
        Annotation[] events =
        [
            .. Enumerable.Range(0, 2000).Select(index => new Annotation(1, 0.5, $"cue {index}")),
            new(2, 0, new string('x', 3000)),
            new(99, 0, "late"),
        ];

        Assert.Equal(events, Live(Frames(1000), events: events).Events);
        Assert.Equal(events, Recording.Open(_folder.Save("a.edf", Clip(1000, 250, events))).Events);
    }

    [Fact]
    public void LiveFile_AtAnyMoment_OpensWithAllButTheLastQuarterSecond()
    {
        var frames = Array.ConvertAll(Frames(1000), Math.Round);
        (frames[0], frames[1], frames[700]) = (double.NaN, double.NaN, double.NaN);
        using var writer = RecordingWriter.Create(Path, Layout(250));
        writer.Write(frames.AsSpan(0, 200));
        for (var written = 100; written < 1000; )
        {
            writer.Annotate(new Annotation(written / 250.0, 0, "cue"));
            writer.Write(frames.AsSpan(2 * written, 2 * 45));
            written += 45;
            var recording = Recording.Open(Path);

            Assert.InRange(written - recording.FrameCount, 0, 62);
            Assert.Equal(frames[..(2 * (int)recording.FrameCount)], recording.AllFrames());
            Assert.InRange((written - 100) / 45 - recording.Events.Count, 0, 2);
            Assert.Empty(recording.Warnings);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(40)]
    public void LongLiveFile_ThatOutgrowsItsRange_GoesOnGrowingWhileItIsCopied_AndEndsWhole(int stepCount)
    {
        const int QuietFrames = 400_000;
        const int StepFrames = 65;
        var frames = Enumerable.Range(0, 2 * QuietFrames).Select(index => Math.Round(Math.Sin(index), 2)).ToList();
        List<Annotation> events = [new(3, 0.5, "early")];
        using (var writer = RecordingWriter.Create(Path, Layout(250)))
        {
            writer.Annotate(events[0]);
            writer.Write([.. frames]);
            for (var step = 0; step < stepCount; step++)
            {
                // The second jump outgrows the copy as well.
                double[] wild = [.. Enumerable.Repeat(step < 4 ? 400.0 : -3000, 2 * StepFrames)];
                events.Add(new(frames.Count / 2 / 250.0, 0, $"cue {step}"));
                writer.Annotate(events[^1]);
                writer.Write(wild);
                frames.AddRange(wild);
                if (step < 7)
                {
                    Assert.InRange(frames.Count / 2 - Recording.Open(Path).FrameCount, 0, 62);
                    Assert.True(
                        step > 0 || Recording.Open(Path).AllFrames()[^1] < 400,
                        "One write waited for the whole copy."
                    );
                }
            }
        }
        var recording = Recording.Open(Path);

        AssertClose([.. frames], recording.AllFrames(), 0.1);
        Assert.Equal(events, recording.Events);
        Assert.Equal([Path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void LiveFile_OnAFullDisk_FailsOnceAndKeepsItsWholeRecords()
    {
        var (frames, written) = (Array.ConvertAll(Frames(5000), Math.Round), 0);
        using (
            var writer = new EdfLiveWriter(new RecordingPlan(Path, Layout(250), null), 2, path => new FillingDisk(
                path,
                9000
            ))
        )
        {
            Assert.Throws<IOException>(() =>
            {
                for (; written < 5000; written++)
                {
                    writer.Write(frames.AsSpan(2 * written, 2));
                }
            });
        }
        var recording = Recording.Open(Path);

        Assert.InRange(written - recording.FrameCount, 0, 62);
        Assert.Equal(frames[..(2 * (int)recording.FrameCount)], recording.AllFrames());
        Assert.Empty(recording.Warnings);
    }

    private Recording Exported(string name, double[] frames) =>
        Recording.Open(_folder.Save(name, new SignalClip(Layout(250), frames, [])));

    private Recording Live(double[] frames, double rateHz = 250, params Annotation[] events)
    {
        using (var writer = RecordingWriter.Create(Path, Layout(rateHz)))
        {
            Array.ForEach(events, writer.Annotate);
            writer.Write(frames);
        }
        return Recording.Open(Path);
    }

    private sealed class FillingDisk(string path, long capacity)
        : FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, 0)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            var room = (int)Math.Clamp(capacity - Position, 0, count);
            base.Write(buffer, offset, room);
            if (room < count)
            {
                throw new IOException("No space left on device");
            }
        }
    }
}
