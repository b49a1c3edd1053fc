using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;

namespace EyeControl.Host.Pipeline;

/// <summary>Hands actions and raw frames to everyone who wants them. One that fails never takes control from the user.</summary>
internal sealed class SessionOutputs(IReadOnlyList<IActionSink> sinks, Action<string> notify) : IActionSink
{
    private readonly Lock _gate = new();
    private readonly HashSet<IActionSink> _failed = [];
    private volatile FrameTap[] _taps = [];

    public IDesktop? Desktop { get; set; }

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (Desktop is not null)
        {
            Hand(Desktop, action, timeSeconds);
        }
        foreach (var sink in sinks)
        {
            Hand(sink, action, timeSeconds);
        }
    }

    public void Offer(ReadOnlySpan<double> frames)
    {
        foreach (var tap in _taps)
        {
            try
            {
                tap(frames);
            }
            catch (Exception error)
            {
                Remove(tap);
                notify($"A plot or recording has stopped ({error.Message}); open it again.");
            }
        }
    }

    /// <summary>May be called on any thread. Disposing the result removes the tap.</summary>
    public IDisposable Add(FrameTap tap)
    {
        lock (_gate)
        {
            _taps = [.. _taps, tap];
        }
        return new Subscription(this, tap);
    }

    private void Hand(IActionSink sink, ControlAction action, double timeSeconds)
    {
        try
        {
            sink.Perform(action, timeSeconds);
        }
        catch (Exception error)
        {
            if (_failed.Add(sink))
            {
                notify($"An output failed ({error.Message}); start EyeControl again when there is time.");
            }
        }
    }

    private void Remove(FrameTap tap)
    {
        lock (_gate)
        {
            _taps = Array.FindAll(_taps, other => !ReferenceEquals(other, tap));
        }
    }

    private sealed class Subscription(SessionOutputs outputs, FrameTap tap) : IDisposable
    {
        public void Dispose() => outputs.Remove(tap);
    }
}
