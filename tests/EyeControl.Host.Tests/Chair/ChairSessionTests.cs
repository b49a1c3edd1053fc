using EyeControl.Acquisition;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Host.Chair;

namespace EyeControl.Host.Tests.Chair;

public sealed class ChairSessionTests : IDisposable
{
    private readonly ScratchFolder _files = new();

    [Fact]
    public void Sabertooth_IsToldToStopAtItsAddressAndBaudRate()
    {
        const uint Baud9600 = 13;
        using var terminal = new PseudoTerminal();
        using var session = Open($"sabertooth:{terminal.PortPath},130");
        var (bytes, count) = (new byte[13], 0);

        Wait.Until(() => (count += terminal.Read(bytes.AsSpan(count))) == bytes.Length, "the stop arrives");

        Assert.Equal("AA" + "820E0212" + "82000002" + "82040006", Convert.ToHexString(bytes));
        Assert.Equal(Baud9600, terminal.BaudCode);
    }

    [Fact]
    public void MissingPort_IsBadInput_ExceptInADryRun()
    {
        var port = _files.PathOf("no-port");

        Assert.Contains(port, Assert.Throws<InputException>(() => Open(port)).Message, StringComparison.Ordinal);
        Assert.Null(ChairSession.DryRun(port, new ChairSettings()).Chair.Hindrance);
    }

    public void Dispose() => _files.Dispose();

    private ChairSession Open(string address) =>
        ChairSession.Open(address, new ChairSettings(), _files.Root, notify: _ => { });
}
