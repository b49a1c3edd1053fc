using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Recordings.Edf;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Recorder;
using EyeControl.Host.Sources;
using EyeControl.Host.Tests.Pipeline;

namespace EyeControl.Host.Tests.Recorder;

public sealed class BackgroundRecorderTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private string Path => _folder.PathOf("take.edf");

    [Fact]
    public void Write_WhileTheDiskHangs_ReturnsAndMarksWhatFoundNoRoom()
    {
        const int Blocks = 80;
        var writer = new HangingWriter();
        var block = new double[1 << 16];

        using (var recorder = new BackgroundRecorder(Path, new SignalLayout([new("heog")], 250), writer))
        {
            for (var index = 0; index < Blocks; index++)
            {
                recorder.Write(block);
            }
            writer.Disk.SetResult();
        }

        Assert.Equal(Blocks * block.Length, writer.Values);
        Assert.InRange(writer.LostValues, 1, 16 * block.Length);
    }

    [Fact]
    public void Session_DiskFills_GoesOnAndSaysSo_AndTheFileKeepsItsStart()
    {
        using var session = NewSession();
        var writer = new EdfLiveWriter(new RecordingPlan(Path, session.Layout, null), 2, path => new SmallDisk(
            path,
            20_000
        ));
        var (notices, gestures) = (0, 0);
        session.Notice += notice => notices += notice.Contains("free some space", StringComparison.Ordinal) ? 1 : 0;
        session.GestureTapped += _ => gestures += Volatile.Read(ref notices);
        using var recording = new SessionRecording(session, new BackgroundRecorder(Path, session.Layout, writer));

        session.Start();

        Wait.Until(() => Volatile.Read(ref gestures) > 0, "a blink is seen after the disk has filled");
        Assert.Equal(1, notices);
        var keptSeconds = Recording.Open(Path).DurationSeconds;
        Assert.True(keptSeconds > 1);
        Assert.Matches(
            $"stopped after ({Math.Floor(keptSeconds)}|{Math.Floor(keptSeconds) + 1}) s",
            recording.Recorder.Failure
        );
    }

    [Fact]
    public void Session_RecordedFromItsMiddle_NotesCuesAndGesturesAtTheirPlace_HoweverSlowItsListeners()
    {
        using var live = new SteppedSession(Profile.Starter);
        live.Play(6);
        var listener = live.HoldUpEvents();

        using (new SessionRecording(live.Session, Path))
        {
            live.Session.StartCalibration();
            live.Settle();
            while (live.Session.Snapshot.Calibration?.Fraction < 0.35)
            {
                live.Play(5);
            }
        }

        listener.SetResult();
        var events = Recording.Open(Path).Events;
        var cues = events.Where(cue => GestureNames.Parse(cue.Label)?.IsGlance() == true).ToList();
        var answered = cues.Count(cue =>
            events.Any(seen =>
                seen.Label == $"detected {cue.Label}" && seen.OnsetSeconds - cue.OnsetSeconds is > 0 and < 1.5
            )
        );
        Assert.Equal((8, 8), (cues.Count, answered));
    }

    [Fact]
    public void NextName_WhenTaken_IsNumbered()
    {
        var now = new DateTime(2026, 3, 4, 5, 6, 7);
        _folder.Write("2026-03-04_05-06-07.edf", "");

        Assert.Equal(_folder.PathOf("2026-03-04_05-06-07_2.edf"), RecordingNames.NextIn(_folder.Root, now));
    }

    public void Dispose() => _folder.Dispose();

    private static LiveSession NewSession() =>
        new(new PacedSource(new SimulatedPerson(1), 100, TimeProvider.System), Profile.Starter, new SessionOptions());

    private sealed class SmallDisk(string path, long roomBytes)
        : FileStream(path, FileMode.Open, FileAccess.Write, FileShare.Read, 0)
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            var fits = (int)Math.Clamp(roomBytes - Position, 0, buffer.Length);
            base.Write(buffer[..fits]);
            if (fits < buffer.Length)
            {
                throw new IOException("No space left on device");
            }
        }
    }

    private sealed class HangingWriter : RecordingWriter
    {
        public TaskCompletionSource Disk { get; } = new();

        public long Values { get; private set; }

        public long LostValues { get; private set; }

        public override void Write(ReadOnlySpan<double> frames)
        {
            Disk.Task.Wait();
            Values += frames.Length;
            LostValues += frames.Count(double.NaN);
        }

        public override void Annotate(Annotation annotation) => throw new NotSupportedException();

        public override void Complete() { }

        public override void Dispose() { }
    }
}
