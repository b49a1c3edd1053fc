using System.Diagnostics;
using System.Globalization;

namespace EyeControl.TestSupport;

/// <summary>A plain Arduino on a pseudo-terminal, which prints one line of numbers for each sample, in real time.</summary>
public sealed class PrintingArduino : IDisposable
{
    private readonly PseudoTerminal _port = new();
    private readonly Thread _thread;
    private volatile bool _isUnplugged;

    /// <param name="rateHz">Lines a second.</param>
    /// <param name="nextFrame">Gives the numbers of the next line.</param>
    public PrintingArduino(double rateHz, Func<double[]> nextFrame)
    {
        _thread = new Thread(() =>
        {
            var clock = Stopwatch.StartNew();
            for (var sent = 0L; !_isUnplugged; Thread.Sleep(2))
            {
                for (; sent < clock.Elapsed.TotalSeconds * rateHz; sent++)
                {
                    _port.Write(string.Join(',', nextFrame().Select(Print)) + "\r\n");
                }
            }
        })
        {
            IsBackground = true,
        };
        _thread.Start();
    }

    public string PortPath => _port.PortPath;

    public void Dispose()
    {
        _isUnplugged = true;
        _thread.Join();
        _port.Dispose();
    }

    private static string Print(double value) => value.ToString("0.00", CultureInfo.InvariantCulture);
}
