namespace EyeControl.Acquisition.Boards.Ports;

/// <summary>The serial ports and the clock that they are timed by.</summary>
internal interface ISerialPorts
{
    /// <summary>A monotonic clock.</summary>
    double NowSeconds { get; }

    /// <summary>The ports worth searching that exist now.</summary>
    IReadOnlyList<string> List();

    /// <summary>Throws an InputException that says why a port cannot be opened.</summary>
    ISerialLink Open(string name, int baudRate);

    void Pause(double seconds, CancellationToken cancellation);
}
