using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace EyeControl.Host.App.Startup;

/// <summary>
/// Keeps a second small process, the <c>guard</c> verb, on the far end of a pipe. Each line sent is a sign of life, and
/// holds the arguments to restart with, or null for no restart. <see cref="GuardPipe"/> reads them.
/// </summary>
internal sealed class CrashGuard(Action<string> warn) : IDisposable
{
    private const string NoRestart = "null";
    private static readonly TimeSpan PulseInterval = TimeSpan.FromSeconds(1);

    private readonly Stopwatch _sinceSent = Stopwatch.StartNew();
    private Process? _guard;
    private string _lastSent = NoRestart;
    private bool _isLost;

    /// <summary>Call this often while the app works. When the calls cease, the guard ends the app and restarts it.</summary>
    public void Pulse(IReadOnlyList<string>? restartArguments)
    {
        var line = JsonSerializer.Serialize(restartArguments);
        if (_isLost || (line == _lastSent && (line == NoRestart || _sinceSent.Elapsed < PulseInterval)))
        {
            return;
        }
        _lastSent = line;
        _sinceSent.Restart();
        try
        {
            _guard ??= Start();
            _guard?.StandardInput.WriteLine(line);
        }
        catch (Exception error) when (error is IOException or Win32Exception)
        {
            _isLost = true;
            warn("EyeControl cannot restart itself after a crash; close it and open it again to mend this.");
        }
    }

    public void Dispose()
    {
        Pulse(null);
        _guard?.Dispose();
    }

    private static Process? Start()
    {
        var start = OwnProgram.StartInfo(
            GuardCommand.Verb,
            Environment.ProcessId.ToString(CultureInfo.InvariantCulture)
        );
        start.RedirectStandardInput = true;
        return Process.Start(start);
    }
}
