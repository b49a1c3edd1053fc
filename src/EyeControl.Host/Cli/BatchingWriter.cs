using System.Text;

namespace EyeControl.Host.Cli;

/// <summary>
/// Gathers text for a moment before it is flushed, so that a long table costs few system calls and a lone line of a
/// live run still arrives at once. Lines end in LF. Any thread may write.
/// </summary>
internal sealed class BatchingWriter : TextWriter
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(5);

    private readonly Lock _lock = new();
    private readonly TextWriter _buffer;
    private readonly ITimer _timer;
    private bool _isFlushDue;
    private IOException? _failure;

    public BatchingWriter(TextWriter buffer, TimeProvider time)
    {
        _buffer = buffer;
        _timer = time.CreateTimer(_ => FlushQuietly(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public override Encoding Encoding => _buffer.Encoding;

    public override void Write(char value) => Write([value]);

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (_lock)
        {
            ThrowIfFailed();
            // Libraries end their lines as the system does, whatever NewLine says.
            _buffer.Write(buffer.Contains('\r') ? buffer.ToString().Replace("\r\n", "\n") : buffer);
            if (!_isFlushDue)
            {
                _isFlushDue = true;
                _timer.Change(LongestWait, Timeout.InfiniteTimeSpan);
            }
        }
    }

    public override void Flush()
    {
        FlushQuietly();
        ThrowIfFailed();
    }

    /// <summary>Flushes, and keeps a failure for whoever writes or flushes next.</summary>
    public void FlushQuietly()
    {
        lock (_lock)
        {
            _isFlushDue = false;
            try
            {
                _buffer.Flush();
            }
            catch (IOException error)
            {
                _failure = error;
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        FlushQuietly();
        _timer.Dispose();
        base.Dispose(disposing);
    }

    private void ThrowIfFailed()
    {
        if (_failure is not null)
        {
            throw new IOException($"The output cannot be written: {_failure.Message.TrimEnd('.')}.", _failure);
        }
    }
}
