using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Tests.Boards.Fakes;

namespace EyeControl.Acquisition.Tests.Boards;

public sealed class BoardSearchTests
{
    private static readonly Dictionary<string, Func<FakeBoard>> Boards = new()
    {
        ["Chords UNO-R3 on COM2 at 115200 baud: 6 channels at 250 Hz"] = () => FakeBoard.Chords(),
        ["Chords UNO-R3 on COM2 at 230400 baud: 6 channels at 250 Hz"] = () => FakeBoard.Chords(baudRate: 230400),
        ["Chords NPG-LITE on COM2 at 230400 baud: 3 channels at 500 Hz"] = () =>
            FakeBoard.Chords("NPG-LITE", 230400, 500, 3),
        ["Chords board on COM2 at 115200 baud: 4 channels at 250 Hz"] = () =>
            FakeBoard.Chords("NEW-BOARD", channels: 4),
        ["OpenBCI Cyton on COM2 at 115200 baud: 8 channels at 250 Hz"] = () => FakeBoard.Cyton(),
        ["OpenBCI Cyton with Daisy on COM2 at 115200 baud: 16 channels at 125 Hz"] = () =>
            FakeBoard.Cyton(hasDaisy: true),
        ["Backyard Brains HEARTSS on COM2 at 222222 baud: 1 channel at 10000 Hz"] = FakeBoard.SpikerShield,
        ["BITalino on COM2 at 115200 baud: 2 channels at 1000 Hz"] = FakeBoard.Bitalino,
        ["Olimex EKG-EMG shield on COM2 at 57600 baud: 6 channels at 256 Hz"] = () => FakeBoard.Olimex(256),
    };

    public static TheoryData<string> Descriptions => [.. Boards.Keys];

    [Theory]
    [MemberData(nameof(Descriptions))]
    public void Auto_FindsPortBaudAndProtocol_AndSendsTheChairNothing(string description)
    {
        var ports = new FakePorts(FakeBoard.Chair(), Boards[description](), FakeBoard.Silent());

        using var bench = new Bench(ports).Run(1);

        Assert.Equal(description, bench.Reader.Description);
        Assert.Equal((SourceState.Flowing, 0L, 1), (bench.State, bench.Reader.Queue.LostFrames, ports.OpenCount));
        Assert.All(ports.Writes, write => Assert.Equal("COM2", write.Port));
    }

    [Theory]
    [MemberData(nameof(Descriptions))]
    public void Auto_BoardLeftStreamingByACrash_IsFoundAgain(string description)
    {
        var board = Boards[description]();
        new Bench(board).Dispose();
        board.IsStreaming = true;

        using var bench = new Bench(new FakePorts(FakeBoard.Silent(), board));

        Assert.Equal(description, bench.Reader.Description);
    }

    [Theory]
    [InlineData(115200)]
    [InlineData(230400)]
    public void Handshake_BoardRebootsIsDeafAndSendsJunk_StillCompletes(int baudRate)
    {
        var board = FakeBoard.Chords(baudRate: baudRate);
        (board.BootSeconds, board.Greeting) = (2, Wire.Hex("00 F8 C7 7C 80 FF 0A 31 0A EC A5 01"));

        using (var bench = new Bench(board).Run(1))
        {
            Assert.Equal(SourceState.Flowing, bench.State);
            Assert.Single(bench.Ports.Openings);
        }

        Assert.False(board.IsStreaming);
    }

    [Fact]
    public void Auto_AStreamingBoardOnALaterPort_SparesSilentPortsAnyProbe()
    {
        using var bench = new Bench(new FakePorts(FakeBoard.Silent(), FakeBoard.Text()));

        Assert.Equal("COM2", bench.Reader.PortName);
        Assert.Empty(bench.Ports.Writes);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(9600, null)]
    [InlineData(230400, "chords")]
    public void Search_ChairFirmware_IsRecognisedWhateverTheOptions(int? baudRate, string? board)
    {
        using var chair = new FirmwareDevice("wheelchair");
        var ports = new FakePorts(chair);

        var error = Assert.Throws<InputException>(() =>
            new Bench(ports, new() { BaudRate = baudRate, Board = board }, "COM1")
        );

        Assert.Contains("COM1 is a wheelchair controller", error.Message, StringComparison.Ordinal);
        Assert.Empty(ports.Writes);
    }

    [Fact]
    public void Search_ExcludedPort_IsNotEvenOpened()
    {
        var ports = new FakePorts(FakeBoard.Silent(), FakeBoard.Chords());

        using var bench = new Bench(ports, new() { ExcludedPorts = [@"\\.\com1"] });

        Assert.Equal(["COM2"], ports.Openings);
    }

    [Fact]
    public void Search_Fails_ReportsPortsRatesAndReplies()
    {
        var ports = new FakePorts(FakeBoard.Silent(), new FakeBoard(9600, 5, _ => Wire.Ascii("Hello printer\r\n")));

        var message = Assert.Throws<InputException>(() => new Bench(ports)).Message;

        Assert.Matches(
            @"COM1 stayed silent \(listened at 9600, .*115200, .* baud, and asked for bitalino, cyton, chords\)",
            message
        );
        Assert.Matches("COM2 sent .*Hello printer.* at 9600 baud", message);
        Assert.DoesNotContain('\n', message);
        Assert.Equal(0, ports.OpenCount);
    }

    [Fact]
    public void Search_CytonDongleWithoutItsBoard_SaysSo() =>
        Assert.Contains(
            "dongle cannot reach the board",
            Assert
                .Throws<InputException>(() => new Bench(FakeBoard.Cyton(banner: "Failure: Communications timeout")))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Search_Cancelled_ClosesItsPorts()
    {
        var ports = new FakePorts(FakeBoard.Silent());

        Assert.Throws<OperationCanceledException>(() =>
            new BoardSearch(ports, new()).Find("auto", new CancellationToken(true))
        );

        Assert.Equal(0, ports.OpenCount);
    }

    [Theory]
    [InlineData(0, null, null, null, "0 baud")]
    [InlineData(null, double.NaN, null, null, "not NaN")]
    [InlineData(null, null, "ganglion", null, "choose one of bitalino, chords")]
    [InlineData(null, null, null, "heog=7", "not a channel")]
    public void Options_ThatCannotBeMet_GetASentenceAndLeaveNoPortOpen(
        int? baud,
        double? rate,
        string? board,
        string? channels,
        string words
    )
    {
        var ports = new FakePorts(FakeBoard.Text());
        var options = new BoardOptions
        {
            BaudRate = baud,
            RateHz = rate,
            Board = board,
            Channels = channels,
        };

        Assert.Contains(
            words,
            Assert.Throws<InputException>(() => new Bench(ports, options)).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(0, ports.OpenCount);
    }

    [Fact]
    public void Cyton_GivesMicrovolts()
    {
        var board = FakeBoard.Cyton();
        board.Frame = n => Wire.Cyton(n, [4474, 0, 0, 0, 0, 0, 0, 0]);

        using var bench = new Bench(board).Run(0.1);

        Assert.Equal(new Channel("ch1", ChannelRole.Heog, "uV"), bench.Layout.Channels[0]);
        Assert.Equal(100, bench.FirstChannel[^1], 0.01);
    }

    [Theory]
    [InlineData("spikershield")]
    [InlineData("bitalino")]
    public void BoardThatTakesAChannelCount_IsSetToTheFrontEnds(string name)
    {
        var board = name == "bitalino" ? FakeBoard.Bitalino() : FakeBoard.SpikerShield();

        using var bench = new Bench(board, new() { Board = name, FrontEnd = FrontEndPresets.Mask }).Run(0.5);

        Assert.Equal(
            [ChannelRole.Heog, ChannelRole.Veog, ChannelRole.Emg],
            bench.Layout.Channels.Select(channel => channel.Role)
        );
        Assert.Equal(board.RateHz, bench.Layout.RateHz, board.RateHz / 100);
    }
}
