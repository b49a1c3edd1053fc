using System.Globalization;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Tests.Boards.Fakes;

namespace EyeControl.Acquisition.Tests.Boards;

public sealed class TextBoardTests
{
    [Theory]
    [InlineData("512\r\n", "ch1", 512.0)]
    [InlineData("512\r", "ch1", 512.0)]
    [InlineData("512,300,\n", "ch1 ch2", 512.0, 300.0)]
    [InlineData(" 512 \t -3e2\n\n", "ch1 ch2", 512.0, -300.0)]
    [InlineData("1.5; 2.25\n", "ch1 ch2", 1.5, 2.25)]
    [InlineData("1,5;-2,25\n", "ch1 ch2", 1.5, -2.25)]
    [InlineData("512,\t300\n", "ch1 ch2", 512.0, 300.0)]
    [InlineData("512,300;\n", "ch1 ch2", 512.0, 300.0)]
    [InlineData("512|nan\n", "ch1 ch2", 512.0, double.NaN)]
    [InlineData("1.5 V 2.5 V\n", "ch1 ch2", 1.5, 2.5)]
    [InlineData("veog:512,heog:300\r\n", "veog heog", 512.0, 300.0)]
    [InlineData("A0 = 512mV  A1 = 300mV\n", "A0 A1", 512.0, 300.0)]
    [InlineData("{\"time\":17,\"emg\":4}\n", "emg", 4.0)]
    public void Lines_InAnyUsualStyle_AreReadInAnyCulture(string line, string names, params double[] values)
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        using var bench = new Bench(Printing(_ => line)).Run(0.2);

        Assert.Equal(names, NamesOf(bench));
        Assert.All(bench.Frames, frame => Assert.Equal(values, frame.Values));
        Assert.NotEmpty(bench.Frames);
    }

    [Theory]
    [InlineData("Vertical,Horizontal\r\n", "Vertical Horizontal", ChannelRole.Veog)]
    [InlineData("\u00F0\0Starting\r\n# emg veog\r\n", "emg veog", ChannelRole.Emg)]
    [InlineData("Time (ms),Voltage (V)\n", "Voltage (V)", ChannelRole.None)]
    [InlineData("EMG ready\n", "ch1 ch2", ChannelRole.None)]
    [InlineData("12,300\n", "ch1 ch2", ChannelRole.None)]
    public void HeaderLine_NamesTheChannels(string greeting, string names, ChannelRole firstRole)
    {
        var board = FakeBoard.Text();
        board.Greeting = Wire.Ascii(greeting);

        using var bench = new Bench(board);

        Assert.Equal((names, firstRole), (NamesOf(bench), bench.Layout.Channels[0].Role));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData("-,heog", 2)]
    public void UnnamedClockColumn_IsLeftOutUnlessColumnsAreNumbered(string? channels, int count)
    {
        using var bench = new Bench(
            Printing(n => $"{n * 1000 / 244},{Wire.Signal(n, 1)[0]}\n"),
            new() { Channels = channels }
        ).Run(0.1);

        Assert.Equal(count, bench.Layout.Channels.Count);
        Assert.Equal(
            channels is null,
            bench.Notices.Exists(notice => notice.Contains("clock", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("5\u00FF2\r\n", 1)]
    [InlineData("52\r\n", 1)]
    [InlineData("512513\r\n", 1)]
    [InlineData("512,7\r\n", 1)]
    [InlineData("Battery low\r\n", 0)]
    public void GarbledLine_IsALostSampleAndNeverASpike(string line, int lost)
    {
        using var bench = new Bench(Printing(n => n == 700 ? line : $"{512 + n % 3}\r\n")).Run(2);

        Assert.Equal(lost, bench.Reader.Queue.LostFrames);
        Assert.Equal(lost, bench.FirstChannel.Count(value => value is not (>= 512 and <= 514)));
    }

    [Fact]
    public void UnnamedClockColumn_InSeconds_IsLeftOut()
    {
        using var bench = new Bench(Printing(n => FormattableString.Invariant($"{n / 250.0:0.000},1.61\n"))).Run(0.1);

        Assert.Equal([1.61], bench.Frames[^1].Values);
    }

    [Fact]
    public void FirstColumn_ThatRisesOnlyAtFirst_IsASignal()
    {
        using var bench = new Bench(Printing(n => $"{500 + Math.Min(n, 150)},300\n"));

        Assert.Equal(2, bench.Layout.Channels.Count);
    }

    [Fact]
    public void TrueStep_ThatChangesTheLineLength_IsKept()
    {
        using var bench = new Bench(Printing(n => n < 700 ? "512\n" : "7\n")).Run(2);

        Assert.Equal(699, Array.IndexOf(bench.FirstChannel, 7));
        Assert.Equal(0, bench.Reader.Queue.LostFrames);
    }

    [Theory]
    [InlineData("614\n", "uV", 996.1)]
    [InlineData("3.00\n", "uV", 1000)]
    [InlineData("2048\n", "", 2048)]
    public void FrontEnd_GivesMicrovoltsWhereTheNumbersAllow(string line, string unit, double value)
    {
        using var bench = new Bench(Printing(_ => line), new() { FrontEnd = FrontEndPresets.Dhaka }).Run(0.1);

        Assert.Equal(new Channel("ch1", ChannelRole.Heog, unit), Assert.Single(bench.Layout.Channels));
        Assert.Equal(value, bench.FirstChannel[^1], 0.1);
        Assert.Equal(unit == "" ? 1 : 0, bench.Notices.Count);
    }

    [Theory]
    [InlineData(9600, 187.3)]
    [InlineData(9600, 60)]
    [InlineData(38400, 243.6)]
    [InlineData(115200, 1000)]
    [InlineData(2000000, 2000)]
    public void BaudAndRate_AreFoundWithNoSettingAndNothingSent(int baudRate, double rateHz)
    {
        var board = FakeBoard.Text(baudRate, rateHz);
        board.BootSeconds = 2;

        using var bench = new Bench(board);

        Assert.Contains($"{baudRate} baud", bench.Reader.Description, StringComparison.Ordinal);
        Assert.Equal(rateHz, bench.Layout.RateHz, rateHz * 0.004);
        Assert.Empty(bench.Ports.Writes);
    }

    [Fact]
    public void GivenRate_SkipsMeasuringButIsCheckedLater()
    {
        using var bench = new Bench(FakeBoard.Text(rateHz: 200), new BoardOptions { RateHz = 250 });

        Assert.Equal(250, bench.Layout.RateHz);
        Assert.InRange(bench.Ports.NowSeconds, 0, 0.5);
        Assert.Matches("sends (200|199.9|200.1) samples a second, not the 250", Assert.Single(bench.Run(25).Notices));
        Assert.Equal(SourceState.Flowing, bench.State);
    }

    [Fact]
    public void SlowSketch_IsRefusedWithTheRemedy() =>
        Assert.Matches(
            "only 10 samples a second; shorten",
            Assert.Throws<InputException>(() => new Bench(FakeBoard.Text(rateHz: 10))).Message
        );

    [Fact]
    public void ChannelsOnAlternateLines_AreNotTakenForOne() =>
        Assert.Contains(
            ">heog:1 >veog:2",
            Assert.Throws<InputException>(() => new Bench(Printing(_ => ">heog:1\n>veog:2\n"))).Message,
            StringComparison.Ordinal
        );

    private static FakeBoard Printing(Func<long, string> line) => new(115200, 250, n => Wire.Ascii(line(n)));

    private static string NamesOf(Bench bench) =>
        string.Join(' ', bench.Layout.Channels.Select(channel => channel.Name));
}
