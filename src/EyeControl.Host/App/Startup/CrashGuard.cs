using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;

namespace EyeControl.Host.App.Startup;

/// <summary>
/// Keeps a second small process, the <c>guard</c> verb, on the far end of a pipe. Each line sent holds the arguments
/// to restart with, or null for no restart. However this process dies, the pipe closes and the last line is acted on.
/// </summary>
internal sealed class CrashGuard(Action<string> warn) : IDisposable
{
    private Process? _guard;
    private string _lastSent = "null";

    /// <summary>What the pipe said last before it closed.</summary>
    public static string[]? AwaitRestartArguments(TextReader pipe)
    {
        string[]? arguments = null;
        while (pipe.ReadLine() is { } line)
        {
            arguments = JsonSerializer.Deserialize<string[]>(line);
        }
        return arguments;
    }

    public void RestartWith(IReadOnlyList<string>? arguments)
    {
        var line = JsonSerializer.Serialize(arguments);
        if (line == _lastSent)
        {
            return;
        }
        _lastSent = line;
        try
        {
            _guard ??= Start();
            _guard?.StandardInput.WriteLine(line);
        }
        catch (Exception error) when (error is IOException or Win32Exception)
        {
            warn("EyeControl cannot restart itself after a crash; close it and open it again to mend this.");
        }
    }

    public void Dispose()
    {
        RestartWith(null);
        _guard?.Dispose();
    }

    private static Process? Start()
    {
        var start = OwnProgram.StartInfo(GuardCommand.Verb);
        start.RedirectStandardInput = true;
        return Process.Start(start);
    }
}
