using System.Collections.Concurrent;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;

namespace EyeControl.Actuators.Wheelchair.Drivers;

/// <summary>Carries bytes on threads of its own, and reopens a lost port. It never sends anything unasked.</summary>
internal sealed class ChairPort : IChairPort
{
    private static readonly TimeSpan ReopenPause = TimeSpan.FromSeconds(0.5);

    private readonly BlockingCollection<(byte[] Bytes, long? Deadline)> _outbox = [];
    private readonly ManualResetEventSlim _closing = new();
    private readonly Func<ISerialLink> _open;
    private readonly TimeProvider _clock;
    private readonly Thread _reader;
    private readonly Thread _writer;
    private volatile ISerialLink _link;
    private volatile bool _hasLapsed;

    /// <summary>Opens the port at once, so that a wrong name is an <see cref="InputException"/> here.</summary>
    public ChairPort(Func<ISerialLink> open, TimeProvider clock)
    {
        (_open, _clock, _link) = (open, clock, open());
        _reader = new Thread(Read) { IsBackground = true, Name = "Chair reader" };
        _writer = new Thread(Write) { IsBackground = true, Name = "Chair writer" };
        _reader.Start();
        _writer.Start();
    }

    public event Action<ReadOnlySpan<byte>>? Received;

    public bool IsConnected => !_link.IsBroken;

    public bool HasLapsed => _hasLapsed;

    public void Post(byte[] bytes, long? deadline = null) => _outbox.Add((bytes, deadline));

    /// <summary>Sends what is waiting, such as a last stop, and closes the port.</summary>
    public void Dispose()
    {
        _outbox.CompleteAdding();
        _writer.Join();
        _closing.Set();
        _reader.Join();
        _link.Dispose();
        _outbox.Dispose();
        _closing.Dispose();
    }

    private void Write()
    {
        foreach (var (bytes, deadline) in _outbox.GetConsumingEnumerable())
        {
            if (deadline is null)
            {
                _hasLapsed = false;
                _link.Write(bytes);
            }
            else if (!_hasLapsed)
            {
                _hasLapsed =
                    _clock.GetTimestamp() > deadline || !_link.Write(bytes) || _clock.GetTimestamp() > deadline;
            }
        }
    }

    private void Read()
    {
        var bytes = new byte[1024];
        while (!_closing.IsSet)
        {
            var count = _link.Read(bytes);
            Received?.Invoke(bytes.AsSpan(0, count));
            if (_link.IsBroken)
            {
                _link.Dispose();
                Reopen();
            }
        }
    }

    private void Reopen()
    {
        while (!_closing.Wait(ReopenPause))
        {
            try
            {
                _link = _open();
                return;
            }
            catch (InputException)
            {
                // Still unplugged, which the back end reports as its hindrance.
            }
        }
    }
}
