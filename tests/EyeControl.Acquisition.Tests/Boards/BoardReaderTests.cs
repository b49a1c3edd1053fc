using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Tests.Boards.Fakes;
using EyeControl.Detection.Monitoring.Heart;

namespace EyeControl.Acquisition.Tests.Boards;

public sealed class BoardReaderTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(2.5)]
    public void Gap_IsCountedAndMarked_AndLaterSamplesKeepTheirTimes(double seconds)
    {
        var board = FakeBoard.Chords();
        board.Frame = n => Wire.Chords(n, [(int)n]);
        using var bench = new Bench(board).Run(1);

        board.IsMuted = true;
        bench.Run(seconds);
        board.IsMuted = false;
        var samples = bench.Run(1).FirstChannel;

        Assert.All(samples.Index().Where(sample => !double.IsNaN(sample.Item)), sample =>
            Assert.Equal(sample.Index, sample.Item)
        );
        Assert.Equal(samples.Count(double.IsNaN), bench.Reader.Queue.LostFrames);
        Assert.Equal(250 * seconds, bench.Reader.Queue.LostFrames, 6.0);
        Assert.Equal(SourceState.Flowing, bench.State);
    }

    [Theory]
    [InlineData(true, 0.7)]
    [InlineData(true, 2)]
    [InlineData(false, 0.7)]
    [InlineData(false, 2)]
    public void HeldUpData_ComesOutAsLateWithAWarning(bool hasCounter, double seconds)
    {
        var board = hasCounter ? FakeBoard.Chords() : FakeBoard.Text();
        using var bench = new Bench(board).Run(1);
        var before = bench.Frames.Count;

        board.IsHeldUp = true;
        Assert.Equal(seconds < 1 ? SourceState.Late : SourceState.Disconnected, bench.Run(seconds).State);
        board.IsHeldUp = false;
        bench.Run(1);

        var held = bench.Frames.Skip(before).Where(frame => !double.IsNaN(frame.Values[0])).Take((int)(250 * seconds));
        Assert.All(held, frame => Assert.Equal(SourceState.Late, frame.State));
        Assert.NotEmpty(bench.Notices);
        Assert.Equal(SourceState.Flowing, bench.State);
    }

    [Fact]
    public void StalledComputer_LosesNothingButActsOnNothingOld()
    {
        using var bench = new Bench(FakeBoard.Text()).Run(1);
        var before = bench.Frames.Count;

        bench.Ports.Pause(5, TestContext.Current.CancellationToken);
        bench.Run(3);

        Assert.All(bench.Frames.GetRange(before, 1250), frame => Assert.Equal(SourceState.Late, frame.State));
        Assert.Contains("5.0 s late", Assert.Single(bench.Notices), StringComparison.Ordinal);
        Assert.Equal((0L, SourceState.Flowing), (bench.Reader.Queue.LostFrames, bench.State));
    }

    [Fact]
    public void ReaderThatFallsFarBehind_GetsLateFramesAndLostOnesInPlaceOfTheOldest()
    {
        var board = new FakeBoard(115200, 2000, n => Wire.Ascii($"{n}\n"));
        using var bench = new Bench(board).Run(40, isReading: false).Run(0.1);

        Assert.True(double.IsNaN(bench.FirstChannel[0]));
        Assert.Equal(bench.Frames.Count, bench.FirstChannel[^1]);
        Assert.All(bench.Frames[..^1000], frame => Assert.Equal(SourceState.Late, frame.State));
    }

    [Fact]
    public void SilentPort_IsADisconnect_AndReopeningBringsTheBoardBack()
    {
        var board = FakeBoard.Chords();
        board.BootSeconds = 2;
        using var bench = new Bench(board).Run(1);

        board.IsMuted = true;

        Assert.Equal(SourceState.Disconnected, bench.Run(1.2).State);
        Assert.Equal(SourceState.Flowing, bench.Run(10).State);
        Assert.Collection(
            bench.Notices,
            notice => Assert.Contains("stopped sending", notice, StringComparison.Ordinal),
            notice => Assert.Equal("The board is back on COM1.", notice)
        );
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("COM1")]
    public void Replugged_UnderANewName_ResumesWithTimeKept_AndOtherPortsLeftAlone(string source)
    {
        var board = FakeBoard.Text(9600, 100);
        board.Greeting = Wire.Ascii("time,veog\n");
        var ports = new FakePorts(board, FakeBoard.Text(9600, 100, channels: 1));
        using var bench = new Bench(ports, source: source).Run(1);
        var (framesBefore, secondsBefore) = (bench.Frames.Count, ports.NowSeconds);

        ports.Unplug("COM1");
        ports.Plug("COM3", FakeBoard.Chair());
        Assert.Equal(SourceState.Disconnected, bench.Run(60).State);
        board.Greeting = [];
        ports.Plug("COM4", board);
        bench.Run(8);

        Assert.Equal((SourceState.Flowing, "COM4"), (bench.State, bench.Reader.PortName));
        Assert.Equal(ports.NowSeconds - secondsBefore, (bench.Frames.Count - framesBefore) / bench.Layout.RateHz, 0.1);
        Assert.DoesNotContain("COM2", ports.Openings);
        Assert.Empty(ports.Writes);
        Assert.Single(ports.Openings, "COM3");
    }

    [Fact]
    public void Replugged_WithOtherChannels_IsNotPassedOffAsTheSameSignal()
    {
        using var bench = new Bench(FakeBoard.Text()).Run(1);

        bench.Ports.Unplug("COM1");
        bench.Ports.Plug("COM1", FakeBoard.Text(channels: 3));

        Assert.Equal(SourceState.Disconnected, bench.Run(10).State);
        Assert.Single(bench.Notices, notice => notice.Contains("3 channels instead of 2", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("UNO-R3", 250, "500 samples a second instead of 250")]
    [InlineData("GIGA-R1", 500, "another scale")]
    public void Replugged_WithAnotherModel_IsNotPassedOffAsTheSameSignal(string first, double rateHz, string reason)
    {
        using var bench = new Bench(FakeBoard.Chords(first, rateHz: rateHz)).Run(1);

        bench.Ports.Unplug("COM1");
        bench.Ports.Plug("COM1", FakeBoard.Chords("UNO-R4", rateHz: 500));

        Assert.Equal(SourceState.Disconnected, bench.Run(15).State);
        Assert.Single(bench.Notices, notice => notice.Contains(reason, StringComparison.Ordinal));
        bench.Ports.Unplug("COM1");
        bench.Ports.Plug("COM1", FakeBoard.Chords(first, rateHz: rateHz));
        Assert.Equal(SourceState.Flowing, bench.Run(15).State);
    }

    [Fact]
    public void Replugged_WithItsColumnsSwapped_IsNotPassedOffAsTheSameSignal()
    {
        var board = FakeBoard.Text();
        board.Greeting = Wire.Ascii("heog,veog\n");
        using var bench = new Bench(board).Run(1);

        bench.Ports.Unplug("COM1");
        board.Greeting = Wire.Ascii("veog,heog\n");
        bench.Ports.Plug("COM1", board);

        Assert.Equal(SourceState.Disconnected, bench.Run(10).State);
        Assert.Single(bench.Notices, notice => notice.Contains("another order", StringComparison.Ordinal));
    }

    [Fact]
    public void Replugged_AHundredTimes_LeaksNoPort()
    {
        using var bench = new Bench(FakeBoard.Olimex());

        for (var cycle = 0; cycle < 100; cycle++)
        {
            bench.Ports.Unplug("COM1");
            bench.Ports.Plug("COM1", FakeBoard.Olimex());
            Assert.Equal(SourceState.Flowing, bench.Run(0.5).State);
        }

        Assert.Equal((101, 1), (bench.Ports.Openings.Count, bench.Ports.OpenCount));
    }

    [Fact]
    public void BoardClaims256AndSends250_IsReported_AndANotchStillRemovesTheHum()
    {
        var board = FakeBoard.Olimex(rateHz: 250);
        board.Frame = n =>
            Wire.Olimex(n, [(int)Math.Round(512 + 400 * Math.Sin(Math.Tau * 50 * n / 250)), 0, 0, 0, 0, 0]);

        using var bench = new Bench(board).Run(2);

        Assert.Equal(250, bench.Layout.RateHz, 0.3);
        Assert.Contains(
            "claims 256 samples a second but sends 2",
            Assert.Single(bench.Notices),
            StringComparison.Ordinal
        );
        var left = FilterDesign.Notch(50, 6, bench.Layout.RateHz).Apply(bench.FirstChannel);
        Assert.InRange(left[^250..].Max() / bench.FirstChannel.Max(), 0, 0.02);
    }

    [Fact]
    public void BoardClaims256AndSends250_StillGivesTheTrueHeartRate()
    {
        var ecg = SyntheticSignals.Ecg(SyntheticSignals.Beats(72, 0.5, 60), 60, 250);
        var board = FakeBoard.Olimex(rateHz: 250);
        board.Frame = n => Wire.Olimex(n, [(int)Math.Round(512 + 300 * ecg[n]), 0, 0, 0, 0, 0]);
        using var bench = new Bench(board, new() { Channels = "ecg=1" }).Run(30);
        var heart = HeartWatch.For(bench.Layout, new());
        Assert.NotNull(heart);

        bench.Frames.ForEach(frame => heart.Push(frame.Values));

        // At the claimed rate it would be 73.7.
        Assert.Equal(72, heart.Status.RateBpm ?? 0, 0.3);
    }
}
