using EyeControl.Acquisition.Recordings;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class TableTimingTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(243.6, 4)]
    [InlineData(243.6, 3)]
    [InlineData(83.33, 4)]
    [InlineData(1000 / 12.0, 4)]
    [InlineData(128, 4)]
    [InlineData(360, 3)]
    [InlineData(600, 3)]
    [InlineData(900, 3)]
    [InlineData(2000, 3)]
    public void Rate_FromRoundedStamps_IsExactWhereverTheFileIsCut(double rateHz, int decimals)
    {
        foreach (var seconds in (int[])[12, 25])
        {
            var recording = Open(
                Enumerable.Range(0, (int)(seconds * rateHz)).Select(row => Math.Round(row / rateHz, decimals))
            );

            Assert.Equal(rateHz, recording.Layout.RateHz, 1e-9);
            Assert.Empty(recording.Warnings);
        }
    }

    [Fact]
    public void Rate_ThatIsNoRoundNumber_KeepsAnHourWithinAMillisecond()
    {
        const double RateHz = 20.123456789;
        var recording = Open(Enumerable.Range(0, (int)(3600 * RateHz)).Select(row => Math.Round(row / RateHz, 3)));

        Assert.Equal(recording.FrameCount / RateHz, recording.DurationSeconds, 0.001);
    }

    [Fact]
    public void Gaps_InRegularStamps_BecomeExactlyTheFramesThatAreMissing()
    {
        var rows = Enumerable.Range(0, 1500).ToList();
        foreach (var random in Enumerable.Range(0, 20).Select(seed => new Random(seed)))
        {
            var lost = Enumerable
                .Range(0, 5)
                .SelectMany(gap => Enumerable.Range(random.Next(10, 1400), gap < 2 ? 1 : random.Next(1, 60)))
                .ToHashSet();
            var recording = Open(rows.Except(lost).Select(row => Math.Round(row / 243.6, 4)));

            Assert.Equal(243.6, recording.Layout.RateHz);
            Assert.Equal(rows.Select(lost.Contains), recording.AllFrames().Select(double.IsNaN));
            Assert.Equal(rows.Count - lost.Count, recording.Channels[0].SampleCount);
        }
    }

    [Theory]
    [InlineData(0.016)]
    [InlineData(0.12)]
    [InlineData(1.0)]
    public void Stamps_InBursts_MakeNoGaps(double burstSeconds)
    {
        var recording = Open(
            Enumerable.Range(0, 15_000).Select(row => Math.Ceiling((row + 0.5) / 250 / burstSeconds) * burstSeconds)
        );

        Assert.Equal(250, recording.Layout.RateHz);
        Assert.Equal(15_000, recording.FrameCount);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.02)]
    public void Stall_ThatIsMadeUpFor_IsNoGapButALossIs(double latenessSeconds)
    {
        var random = new Random(3);
        var arrival = 0.0;
        var rows = Enumerable.Range(0, 10_000).Where(row => row is < 7000 or >= 7500);
        var recording = Open(
            rows.Select(row =>
                arrival = Math.Max(
                    arrival + 1e-6,
                    (row is > 2000 and < 2100 ? 2100 : row) / 250.0 + latenessSeconds * random.NextDouble()
                )
            )
        );
        var lost = recording.AllFrames().Index().Where(frame => double.IsNaN(frame.Item)).ToList();

        Assert.Equal(250, recording.Layout.RateHz);
        Assert.Equal(7000, lost[0].Index);
        Assert.InRange(lost.Count, 497, 503);
        recording.AssertWarns("a gap");
    }

    [Theory]
    [InlineData(0, 0.885)]
    [InlineData(300, 9999.0)]
    [InlineData(300, 0.0)]
    [InlineData(599, 9999.0)]
    public void Stamp_ThatIsGarbled_MovesNothing(int garbledRow, double stamp)
    {
        var recording = Open(Enumerable.Range(0, 600).Select(row => row == garbledRow ? stamp : 120 + row / 250.0));

        Assert.Equal((250, 600), (recording.Layout.RateHz, recording.FrameCount));
    }

    [Fact]
    public void Clock_ThatStartsAgain_IsJoinedWithAWarning()
    {
        var recording = Open(Enumerable.Range(0, 600).Select(row => row % 400 / 250.0));

        Assert.Equal((250, 600), (recording.Layout.RateHz, recording.FrameCount));
        recording.AssertWarns("starts again");
    }

    [Fact]
    public void Counter_ThatSkips_MarksTheLostSamplesEvenWhereItWraps()
    {
        int[] lost = [100, 510, 511, 512, 513];
        var text = string.Concat(
            Enumerable.Range(0, 1500).Except(lost).Select(row => Text($"{row % 256},{Heog(row)}\n"))
        );
        var frames = Recording
            .Open(_folder.Write("a.csv", "Counter,Channel1\n" + text), new() { RateHz = 500 })
            .AllFrames();

        Assert.Equal(Enumerable.Range(0, 1500).Select(row => lost.Contains(row) ? double.NaN : Heog(row)), frames);
    }

    [Fact]
    public void Rows_LoggedTwice_AreReadOnce()
    {
        var lines = Table(200).Split('\n').SelectMany((line, number) => Enumerable.Repeat(line, number == 50 ? 30 : 1));
        var recording = Recording.Open(_folder.Write("a.csv", string.Join('\n', lines)));

        Assert.Equal(Frames(200), recording.AllFrames());
        recording.AssertWarns("29 rows that repeat");
    }

    [Fact]
    public void GivenRate_AgainstTheTimeColumn_WinsWithAWarning()
    {
        var recording = Recording.Open(_folder.Write("a.csv", Table(100)), new() { RateHz = 500 });

        Assert.Equal(500, recording.Layout.RateHz);
        recording.AssertWarns("gives 250 Hz");
    }

    private Recording Open(IEnumerable<double> stamps) =>
        Recording.Open(
            _folder.Write(
                "a.csv",
                "time,heog\n" + string.Concat(stamps.Select((stamp, row) => Text($"{stamp},{Heog(row)}\n")))
            )
        );
}
