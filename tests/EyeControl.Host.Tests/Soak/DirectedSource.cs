using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;

namespace EyeControl.Host.Tests.Soak;

/// <summary>
/// Gives a live session the simulated person at full speed, but only while the test waits in <see cref="PlayUntil"/>. The
/// two threads never run together, so a seed always gives the same day.
/// </summary>
internal sealed class DirectedSource(SimulatedPerson person, SteppedClock clock) : ISampleSource
{
    private readonly object _gate = new();
    private Func<bool>? _isOver;
    private bool _isClosed;

    public SignalLayout Layout => person.Layout;

    /// <summary>While true, frames come too late to act on.</summary>
    public bool IsLate { get; set; }

    /// <summary>Plays until the condition, which is asked on the signal thread before each block, holds.</summary>
    public void PlayUntil(Func<bool> isOver)
    {
        lock (_gate)
        {
            _isOver = isOver;
            Monitor.PulseAll(_gate);
            while (_isOver is not null && !_isClosed)
            {
                Monitor.Wait(_gate);
            }
            Assert.False(_isClosed, "The session has ended by itself.");
        }
    }

    public SourceRead Read(Span<double> frames)
    {
        if (!AwaitDirection())
        {
            return new SourceRead(0, SourceState.Ended);
        }
        var read = person.Read(frames);
        clock.Advance(read.FrameCount / Layout.RateHz);
        return IsLate ? read with { State = SourceState.Late } : read;
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _isClosed = true;
            Monitor.PulseAll(_gate);
        }
    }

    private bool AwaitDirection()
    {
        lock (_gate)
        {
            while (!_isClosed && _isOver?.Invoke() != false)
            {
                _isOver = null;
                Monitor.PulseAll(_gate);
                Monitor.Wait(_gate);
            }
            return !_isClosed;
        }
    }
}
