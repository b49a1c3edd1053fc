using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Host.Chair;

namespace EyeControl.Host.Tests.Chair;

public sealed class ChairLogTests : IDisposable
{
    private static readonly ChairAction Stop = new(ChairEvent.Disarmed, "interrupted", "Two\tlines\nof text.");

    private readonly ScratchFolder _files = new();
    private readonly List<string> _notices = [];

    [Fact]
    public void TwoRuns_AppendToOneTableWithOneHeader()
    {
        for (var run = 0; run < 2; run++)
        {
            using var log = new ChairLog(_files.PathOf("logs"), "sim", _notices.Add, new FixedClock());
            log.Perform(new DriveAction(0, 0), 1.5);
            log.Perform(Stop, 1.5);
        }

        const string Line = "2030-01-02T03:04:05.000+00:00\t1.500\tsim\tdisarmed\tinterrupted\tTwo lines of text.";
        Assert.Equal(
            ["clock\ttime\tchair\tevent\treason\ttext", Line, Line],
            File.ReadAllLines(_files.PathOf("logs/chair-2030-01-02.tsv"))
        );
        Assert.Empty(_notices);
    }

    [Fact]
    public void FolderThatCannotBeMade_IsReportedOnce()
    {
        using (var log = new ChairLog(_files.Write("logs", "a file"), "sim", _notices.Add, new FixedClock()))
        {
            log.Perform(Stop, 1);
            log.Perform(Stop, 2);
        }

        Assert.Contains("log cannot be written", Assert.Single(_notices), StringComparison.Ordinal);
    }

    [Fact]
    public void LinesThatCouldNotBeWritten_GoOutWithTheNext_AndAFaultIsAnnounced()
    {
        var folder = _files.Write("logs", "a file");
        using (var log = new ChairLog(folder, "sim", Mend, new FixedClock()))
        {
            log.Perform(Stop, 1);
            log.Perform(new ChairAction(ChairEvent.Refused, "stop_switch", "Open.") { NeedsAttention = true }, 2);
        }

        Assert.Equal(3, File.ReadAllLines(_files.PathOf("logs/chair-2030-01-02.tsv")).Length);
        Assert.Equal("Open.", _notices[^1]);

        void Mend(string notice)
        {
            _notices.Add(notice);
            if (File.Exists(folder))
            {
                File.Delete(folder);
            }
        }
    }

    public void Dispose() => _files.Dispose();

    private sealed class FixedClock : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override DateTimeOffset GetUtcNow() => new(2030, 1, 2, 3, 4, 5, TimeSpan.Zero);
    }
}
