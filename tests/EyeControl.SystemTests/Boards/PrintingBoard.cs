using System.Diagnostics;

namespace EyeControl.SystemTests.Boards;

/// <summary>A sketch on a pseudo-terminal that prints 200 lines a second. Its port is a link, which goes when it does.</summary>
internal sealed class PrintingBoard : IDisposable
{
    public const int RateHz = 200;

    private readonly PseudoTerminal _terminal = new();
    private readonly Thread _thread;
    private volatile bool _isStopping;
    private long _lineCount;

    public PrintingBoard(string portPath, Func<long, string> line)
    {
        PortPath = portPath;
        Directory.CreateDirectory(Path.GetDirectoryName(portPath) ?? "");
        File.CreateSymbolicLink(portPath, _terminal.PortPath);
        _thread = new Thread(() => Print(line)) { IsBackground = true };
        _thread.Start();
    }

    public string PortPath { get; }

    public long LineCount => Interlocked.Read(ref _lineCount);

    public int CountBytesReceived() => _terminal.Read(new byte[256]);

    public void Dispose()
    {
        _isStopping = true;
        _thread.Join();
        File.Delete(PortPath);
        _terminal.Dispose();
    }

    private void Print(Func<long, string> line)
    {
        for (var clock = Stopwatch.StartNew(); !_isStopping; Thread.Sleep(4))
        {
            while (_lineCount < clock.Elapsed.TotalSeconds * RateHz)
            {
                _terminal.Write(line(_lineCount));
                Interlocked.Increment(ref _lineCount);
            }
        }
    }
}
