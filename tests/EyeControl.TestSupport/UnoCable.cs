using System.Diagnostics;

namespace EyeControl.TestSupport;

/// <summary>Runs a simulated Uno against the wall clock, with its serial port on a pseudo-terminal.</summary>
public sealed class UnoCable : IDisposable
{
    private const double SliceSeconds = 0.005;

    private readonly PseudoTerminal _terminal = new();
    private readonly SimulatedUno _uno;
    private readonly Thread _thread;
    private volatile bool _isStopping;

    public UnoCable(SimulatedUno uno)
    {
        _uno = uno;
        _thread = new Thread(Carry) { IsBackground = true };
        _thread.Start();
    }

    public string PortPath => _terminal.PortPath;

    /// <summary>Simulated seconds for each real one, as far as the computer keeps up.</summary>
    public double Speed { get; set; } = 1;

    /// <summary>While set, the chip runs on but no byte passes either way.</summary>
    public bool IsCut { get; set; }

    /// <summary>While set, the chip stands still whenever the port is full, so that a busy machine loses no byte.</summary>
    public bool WaitsForReader { get; set; }

    public void Dispose()
    {
        _isStopping = true;
        _thread.Join();
        _terminal.Dispose();
    }

    private void Carry()
    {
        var fromHost = new byte[256];
        var clock = Stopwatch.StartNew();
        for (var dueSeconds = 0.0; !_isStopping; dueSeconds += SliceSeconds)
        {
            Thread.Sleep(TimeSpan.FromSeconds(Math.Max(0, dueSeconds - clock.Elapsed.TotalSeconds)));
            var count = _terminal.Read(fromHost);
            if (count > 0 && !IsCut)
            {
                _uno.Send(fromHost.AsSpan(0, count));
            }
            _uno.RunFor(SliceSeconds * Speed);
            var fromChip = _uno.TakeReceived();
            Deliver(IsCut ? [] : fromChip);
        }
    }

    private void Deliver(ReadOnlySpan<byte> bytes)
    {
        while (!(bytes = bytes[_terminal.Write(bytes)..]).IsEmpty && WaitsForReader && !_isStopping)
        {
            Thread.Sleep(1);
        }
    }
}
