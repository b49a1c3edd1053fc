namespace EyeControl.Host.Pipeline;

/// <summary>Does work for the signal thread elsewhere, one piece at a time and in order.</summary>
internal sealed class EventRelay
{
    private readonly Lock _gate = new();
    private Task _last = Task.CompletedTask;

    /// <summary>Completes when all the work posted so far is done. A piece that throws does not stop the next.</summary>
    public Task Drained => Post(() => { });

    public Task Post(Action work)
    {
        lock (_gate)
        {
            // On a thread of its own: an alarm must not queue behind whatever fills the thread pool.
            return _last = _last.ContinueWith(
                _ => work(),
                CancellationToken.None,
                TaskContinuationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }
}
