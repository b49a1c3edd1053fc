namespace EyeControl.SystemTests.Chair;

/// <summary>A port whose name stays the same when its cable is pulled and plugged in again. Any thread may use it.</summary>
internal sealed class UsbSocket : IDisposable
{
    private readonly Lock _gate = new();
    private PseudoTerminal? _terminal;

    public UsbSocket(string path)
    {
        PortPath = path;
        PlugIn();
    }

    public string PortPath { get; }

    public void PlugIn()
    {
        lock (_gate)
        {
            _terminal = new PseudoTerminal();
            File.CreateSymbolicLink(PortPath, _terminal.PortPath);
        }
    }

    // The name goes first, since the system may give the terminal's number to another test.
    public void Pull()
    {
        lock (_gate)
        {
            File.Delete(PortPath);
            _terminal?.Dispose();
            _terminal = null;
        }
    }

    /// <summary>Sends these bytes to the program, and takes what it has sent.</summary>
    public byte[] Exchange(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            Span<byte> received = stackalloc byte[1024];
            _terminal?.Write(bytes);
            return received[..(_terminal?.Read(received) ?? 0)].ToArray();
        }
    }

    public void Dispose() => Pull();
}
