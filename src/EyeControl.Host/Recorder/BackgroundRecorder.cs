using System.Buffers;
using System.Collections.Concurrent;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Gestures;
using static System.FormattableString;

namespace EyeControl.Host.Recorder;

/// <summary>
/// Writes a recording on a thread of its own, so that a slow, full or failing disk never holds up control. Writing and
/// annotating never wait and never throw. Frames come from one thread; anything else may come from any.
/// </summary>
internal sealed class BackgroundRecorder : IDisposable
{
    private const int MostWaitingValues = 1 << 22;
    private const int LostBlockFrames = 1024;

    private readonly BlockingCollection<Entry> _entries = [];
    private readonly Lock _gate = new();
    private readonly SignalLayout _layout;
    private readonly RecordingWriter _writer;
    private readonly Thread _thread;
    private long _frameCount;
    private long _writtenFrames;
    private long _waitingValues;
    private long _droppedFrames;
    private bool _isClosed;
    private volatile string? _failure;

    /// <summary>Creates the file at once. An InputException says why it cannot be.</summary>
    public BackgroundRecorder(string path, SignalLayout layout)
        : this(path, layout, RecordingWriter.Create(path, layout)) { }

    public BackgroundRecorder(string path, SignalLayout layout, RecordingWriter writer)
    {
        (Path, _layout, _writer) = (path, layout, writer);
        _thread = new Thread(Run) { IsBackground = true, Name = "Recorder" };
        _thread.Start();
    }

    public string Path { get; }

    /// <summary>How much signal it has been given.</summary>
    public double Seconds => Interlocked.Read(ref _frameCount) / _layout.RateHz;

    /// <summary>Whether some of that signal has yet to reach the file.</summary>
    public bool IsBehind => Interlocked.Read(ref _waitingValues) > 0;

    /// <summary>Why the recording stopped early, and what was kept; null while all is well.</summary>
    public string? Failure => _failure;

    /// <summary>What the format could not hold. Read it after disposing.</summary>
    public IReadOnlyList<string> Warnings => _writer.Warnings;

    public void Write(ReadOnlySpan<double> frames)
    {
        if (frames.IsEmpty || _failure is not null)
        {
            return;
        }
        var count = frames.Length / _layout.Channels.Count;
        Interlocked.Add(ref _frameCount, count);
        if (Interlocked.Read(ref _waitingValues) > MostWaitingValues)
        {
            // The disk has stalled for a long time. Marking these as lost keeps later times right.
            Interlocked.Add(ref _droppedFrames, count);
            return;
        }
        var copy = ArrayPool<double>.Shared.Rent(frames.Length);
        frames.CopyTo(copy);
        Interlocked.Add(ref _waitingValues, frames.Length);
        Post(new Entry(Interlocked.Exchange(ref _droppedFrames, 0), new(copy, 0, frames.Length), null));
    }

    /// <summary>Its onset is in seconds from the first frame written.</summary>
    public void Annotate(Annotation annotation) => Post(new Entry(0, default, annotation));

    /// <summary>Notes a detected gesture, unless it began before the recording, at this time of the detector's clock.</summary>
    public void Annotate(GestureEvent gesture, double startSeconds = 0)
    {
        if (gesture.OnsetSeconds >= startSeconds)
        {
            Annotate(
                new Annotation(
                    gesture.OnsetSeconds - startSeconds,
                    gesture.DurationSeconds,
                    CueLabels.DetectedPrefix + gesture.Gesture.ToName()
                )
            );
        }
    }

    /// <summary>Finishes the file. This waits for the disk, so it is not for the signal thread.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (_isClosed)
            {
                return;
            }
            _isClosed = true;
            _entries.CompleteAdding();
        }
        _thread.Join();
        _entries.Dispose();
    }

    private void Post(Entry entry)
    {
        lock (_gate)
        {
            if (!_isClosed && _failure is null)
            {
                _entries.Add(entry);
            }
        }
    }

    private void Run()
    {
        try
        {
            using (_writer)
            {
                foreach (var entry in _entries.GetConsumingEnumerable())
                {
                    Store(entry);
                }
                StoreLost(Interlocked.Read(ref _droppedFrames));
                _writer.Complete();
            }
        }
        catch (Exception error)
        {
            // Whatever the cause, an exception left on this thread would end the program and strand the user.
            var remedy = error is IOException or InputException
                ? error.Message
                : $"'{Path}' could not be written ({error.Message}); record to another disk.";
            _failure = Invariant($"The recording stopped after {_writtenFrames / _layout.RateHz:0} s: {remedy}");
        }
    }

    private void Store(Entry entry)
    {
        StoreLost(entry.LostFramesBefore);
        if (entry.Annotation is { } annotation)
        {
            _writer.Annotate(annotation);
        }
        if (entry.Frames.Array is { } rented)
        {
            _writer.Write(entry.Frames);
            _writtenFrames += entry.Frames.Count / _layout.Channels.Count;
            Interlocked.Add(ref _waitingValues, -entry.Frames.Count);
            ArrayPool<double>.Shared.Return(rented);
        }
    }

    private void StoreLost(long frameCount)
    {
        for (; frameCount > 0; frameCount -= LostBlockFrames)
        {
            var count = (int)Math.Min(frameCount, LostBlockFrames);
            _writer.Write([.. Enumerable.Repeat(double.NaN, count * _layout.Channels.Count)]);
            _writtenFrames += count;
        }
    }

    private readonly record struct Entry(long LostFramesBefore, ArraySegment<double> Frames, Annotation? Annotation);
}
