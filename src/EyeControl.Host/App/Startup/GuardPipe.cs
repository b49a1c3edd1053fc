using System.Text.Json;

namespace EyeControl.Host.App.Startup;

/// <summary>The guard's end of the pipe from <see cref="CrashGuard"/>. However the app dies, the pipe closes.</summary>
internal sealed class GuardPipe(TextReader pipe)
{
    // Silence is counted in short waits, and not by the clock, so that a computer that slept is not taken for a freeze.
    private const int WaitsUntilFrozen = 30;

    private volatile string[]? _restartArguments;
    private int _silentWaits;

    /// <summary>What the app said last before the pipe closed; null for no restart.</summary>
    /// <param name="patience">How long an app that wants a restart may stay silent.</param>
    /// <param name="endFrozenApp">Called when it has been silent for longer.</param>
    public string[]? AwaitRestartArguments(TimeSpan patience, Action endFrozenApp)
    {
        var reading = Task.Factory.StartNew(
            Read,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        while (!reading.Wait(patience / WaitsUntilFrozen))
        {
            if (_restartArguments is not null && Interlocked.Increment(ref _silentWaits) == WaitsUntilFrozen)
            {
                endFrozenApp();
            }
        }
        return _restartArguments;
    }

    private void Read()
    {
        while (pipe.ReadLine() is { } line)
        {
            Volatile.Write(ref _silentWaits, 0);
            _restartArguments = JsonSerializer.Deserialize<string[]>(line);
        }
    }
}
