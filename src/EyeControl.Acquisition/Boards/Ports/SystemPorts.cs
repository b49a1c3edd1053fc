using System.Diagnostics;
using System.IO.Enumeration;
using System.IO.Ports;

namespace EyeControl.Acquisition.Boards.Ports;

/// <summary>This computer's ports, or those of them that are named.</summary>
/// <param name="candidates">Names, with wildcards if wanted. Null means EYECONTROL_PORTS, or else the usual ones.</param>
internal sealed class SystemPorts(IReadOnlyList<string>? candidates) : ISerialPorts
{
    public const string Variable = "EYECONTROL_PORTS";

    // Built-in ports (ttyS, ttyAMA) are left out: they carry consoles and motor drivers, and are used only when named.
    private static readonly string[] UsualPorts = OperatingSystem.IsWindows()
        ? ["COM*"]
        : ["/dev/ttyACM*", "/dev/ttyUSB*", "/dev/rfcomm*", "/dev/cu.*usb*", "/dev/cu.BITalino*"];

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly IReadOnlyList<string> _patterns = candidates
        ?? (Environment.GetEnvironmentVariable(Variable) is { } named ? Split(named) : UsualPorts);

    public double NowSeconds => Stopwatch.GetElapsedTime(_start).TotalSeconds;

    public static string[] Split(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public IReadOnlyList<string> List() => [.. _patterns.SelectMany(Expand).DistinctBy(PortNames.Canonical)];

    // What is waiting may hold a sketch's header line, which is printed only once.
    public ISerialLink Open(string name, int baudRate) => SerialLink.Open(name, baudRate, keepWaitingBytes: true);

    public void Pause(double seconds, CancellationToken cancellation) =>
        cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(seconds));

    private static string[] Expand(string pattern)
    {
        try
        {
            var names = OperatingSystem.IsWindows()
                ? SerialPort.GetPortNames().Where(name => FileSystemName.MatchesSimpleExpression(pattern, name))
                : Directory.GetFiles(
                    Path.GetDirectoryName(Path.GetFullPath(pattern)) ?? "/",
                    Path.GetFileName(pattern)
                );
            return [.. names.Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A folder such as /dev/serial/by-id exists only while a device is plugged in.
            return [];
        }
    }
}
