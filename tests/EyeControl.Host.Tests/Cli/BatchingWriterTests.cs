using System.Text;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Tests.Cli;

public sealed class BatchingWriterTests
{
    [Fact]
    public void Lines_WaitForTheTimer_AndThenArriveTogether()
    {
        using var stream = new MemoryStream();
        var timer = new HandTimer();
        using var writer = new BatchingWriter(new StreamWriter(stream), timer);

        writer.WriteLine("é");
        writer.Write("2\r\n");
        Assert.Equal(0, stream.Length);
        timer.FireIfSet();
        Assert.Equal("é\n2\n", Encoding.UTF8.GetString(stream.ToArray()));

        writer.Write('3');
        timer.FireIfSet();
        Assert.Equal("é\n2\n3", Encoding.UTF8.GetString(stream.ToArray()));
    }

    private sealed class HandTimer : TimeProvider, ITimer
    {
        private TimerCallback? _callback;
        private bool _isSet;

        public void FireIfSet()
        {
            if (_isSet)
            {
                _isSet = false;
                _callback?.Invoke(null);
            }
        }

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            _callback = callback;
            return this;
        }

        public bool Change(TimeSpan dueTime, TimeSpan period) => _isSet = true;

        public void Dispose() { }

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
