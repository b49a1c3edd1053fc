using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Ports;

namespace EyeControl.Acquisition.Tests.Boards;

public sealed class SerialLinkTests
{
    [Fact]
    public void Link_OnAPseudoTerminal_CarriesEveryByteBothWays()
    {
        using var terminal = new PseudoTerminal();
        using var link = SerialLink.Open(terminal.PortPath, 9600);
        byte[] all = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
        var (heard, sent, heardCount, sentCount) = (new byte[256], new byte[256], 0, 0);

        terminal.Write(all);
        link.Write(all);
        Wait.Until(() => (heardCount += link.Read(heard.AsSpan(heardCount))) == 256, "the link has read all");
        Wait.Until(() => (sentCount += terminal.Read(sent.AsSpan(sentCount))) == 256, "the device has read all");

        Assert.Equal(all, heard);
        Assert.Equal(all, sent);
    }

    [Fact]
    public void Link_DeviceVanishes_BreaksAndClosesWithoutHanging()
    {
        var terminal = new PseudoTerminal();
        using var link = SerialLink.Open(terminal.PortPath, 115200);

        terminal.Dispose();

        Wait.Until(() => link.Read(new byte[16]) == 0 && link.IsBroken, "the link breaks");
        Assert.False(link.Write("STOP\n"u8));
    }

    [Fact]
    public void Link_ReadAndDisposeBothThrow_SurvivesAHundredCycles()
    {
        var device = new FailingDevice();

        for (var cycle = 0; cycle < 100; cycle++)
        {
            using var link = new SerialLink(device, device, 9600, _ => throw new IOException("Gone."));
            link.BaudRate = 115200;
            Assert.Equal((0, true, 9600), (link.Read(new byte[16]), link.IsBroken, link.BaudRate));
        }

        Assert.Equal(200, device.Disposals);
    }

    [Theory]
    [InlineData(false, "There is no serial port")]
    [InlineData(true, "does not work as a serial port")]
    public void Open_WhatIsNoPort_NamesCauseAndRemedy(bool exists, string cause)
    {
        Requires.Linux();
        using var folder = new ScratchFolder();
        var path = exists ? folder.Write("notes.txt", "") : folder.PathOf("ttyUSB0");

        Assert.Matches($"{cause}.*doctor", Assert.Throws<InputException>(() => SerialLink.Open(path, 9600)).Message);
    }

    [Fact]
    public void Ports_NamedWithWildcardsAndLinks_AreListedOnceEach()
    {
        using var folder = new ScratchFolder();
        using var terminal = new PseudoTerminal();
        File.CreateSymbolicLink(folder.PathOf("usb-uno"), terminal.PortPath);

        var ports = new SystemPorts([folder.PathOf("usb-*"), terminal.PortPath, folder.PathOf("absent/*")]).List();

        Assert.Equal([folder.PathOf("usb-uno")], ports);
        Assert.True(BoardSource.IsPortName(ports[0]));
        Assert.False(BoardSource.IsPortName(folder.Write("com3.csv", "")));
    }

    private sealed class FailingDevice : MemoryStream
    {
        public int Disposals { get; private set; }

        public override int Read(Span<byte> buffer) => throw new IOException("Gone.");

        protected override void Dispose(bool disposing)
        {
            base.Dispose(disposing);
            Disposals++;
            throw new UnauthorizedAccessException("Gone.");
        }
    }
}
