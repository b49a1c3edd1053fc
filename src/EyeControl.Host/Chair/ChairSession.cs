using EyeControl.Acquisition.Boards;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;
using EyeControl.Actuators.Wheelchair.Practice;

namespace EyeControl.Host.Chair;

/// <summary>A back end, its log, and the mode that drives it. Dispose it after the signal thread has ended.</summary>
internal sealed class ChairSession : IDisposable
{
    private readonly ChairLog _log;

    private ChairSession(ChairSettings settings, IChair chair, ChairLog log)
    {
        _log = log;
        Mode = new WheelchairMode(settings, chair, log);
    }

    public WheelchairMode Mode { get; }

    /// <summary>Connects to the chair that <paramref name="address"/> names, in the form that <c>--chair</c> takes.</summary>
    public static ChairSession Open(string address, ChairSettings settings, string logFolder, Action<string> notify)
    {
        var chair = Connect(ChairAddress.Parse(address), TimeProvider.System);
        return new(settings, chair, new ChairLog(logFolder, address.Trim(), notify, TimeProvider.System));
    }

    /// <summary>The mode for a dry run, which opens no port and keeps no log. Only <c>sim</c> has walls to meet.</summary>
    public static WheelchairMode DryRun(string? address, ChairSettings settings) =>
        new(
            settings,
            address is not null && ChairAddress.Parse(address).Kind == ChairKind.Simulated
                ? new SimulatedChair()
                : new NoChair()
        );

    public void Dispose()
    {
        Mode.Leave();
        Mode.Chair.Dispose();
        _log.Dispose();
    }

    private static IChair Connect(ChairAddress address, TimeProvider clock)
    {
        if (address.Port is not { } path)
        {
            return new SimulatedChair();
        }
        var port = new ChairPort(() => SerialLink.Open(path, address.BaudRate), clock);
        return address.Kind == ChairKind.Sabertooth
            ? new SabertoothChair(port, address.BusAddress, clock)
            : new FirmwareChair(port, clock);
    }
}
