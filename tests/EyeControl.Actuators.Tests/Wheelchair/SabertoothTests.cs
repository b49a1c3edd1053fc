using EyeControl.Acquisition.Boards;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>The Sabertooth back end on a real port, with a clock that only the test moves.</summary>
public sealed class SabertoothTests : IDisposable
{
    private const string Timeout = "800E0210";
    private const string Stop = Timeout + "80000000" + "80040004";

    private readonly PseudoTerminal _terminal = new();
    private readonly SteppedClock _clock = new();
    private readonly ChairPort _port;
    private readonly SabertoothChair _chair;
    private double _signalSeconds;

    public SabertoothTests()
    {
        _port = new ChairPort(() => SerialLink.Open(_terminal.PortPath, 9600), _clock);
        _chair = new SabertoothChair(_port, 128, _clock);
        _chair.Arm();
        _chair.Drive(WheelSpeeds.Still, 0);
        Assert.Equal($"AA{Stop}AA{Stop}", Take(26));
    }

    [Fact]
    public void EveryRenewal_SetsTheTimeoutAgain_AndSpeedIsRamped()
    {
        var renewals = Enumerable.Range(0, 30).Select(_ => Renew(new WheelSpeeds(0.51, -0.255))).ToArray();

        Assert.All(renewals, renewal => Assert.StartsWith(Timeout, renewal, StringComparison.Ordinal));
        Assert.Equal(Timeout + "80000202" + "80050207", renewals[0]);
        Assert.Equal(Timeout + "80004040" + "80052025", renewals[^1]);
    }

    [Fact]
    public void Stall_LongEnoughForTheTimeout_SendsNoSpeedAfterwards()
    {
        var ahead = new WheelSpeeds(0.3, 0.3);
        Renew(ahead);

        _clock.Advance(0.19);
        _chair.Drive(ahead, _signalSeconds += 0.04);
        _chair.Drive(ahead, _signalSeconds += 0.04);
        Wait.Until(() => _port.HasLapsed, "the port notices the stall");

        Assert.Equal(StopReason.KeepAliveMissed, _chair.Drive(ahead, _signalSeconds += 0.04));
        _chair.Disarm();
        Assert.Equal(Stop + Stop, Take(24));
    }

    [Fact]
    public void CablePulled_IsAFault()
    {
        _terminal.Dispose();
        Wait.Until(() => !_port.IsConnected, "the port notices");

        Assert.Equal(StopReason.NoAnswer, _chair.Drive(new WheelSpeeds(0.3, 0.3), 0.04));
    }

    public void Dispose()
    {
        _chair.Dispose();
        _terminal.Dispose();
    }

    private string Renew(WheelSpeeds speeds)
    {
        _clock.Advance(0.04);
        Assert.Null(_chair.Drive(speeds, _signalSeconds += 0.04));
        return Take(12);
    }

    private string Take(int count)
    {
        var bytes = new byte[count];
        var taken = 0;
        Wait.Until(() => (taken += _terminal.Read(bytes.AsSpan(taken))) == count, "the packets arrive");
        return Convert.ToHexString(bytes);
    }
}
