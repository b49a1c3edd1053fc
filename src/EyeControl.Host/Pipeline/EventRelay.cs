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
            return _last = _last.ContinueWith(_ => work(), TaskScheduler.Default);
        }
    }
}
