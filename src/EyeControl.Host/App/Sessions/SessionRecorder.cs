using System.Globalization;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Recorder;

namespace EyeControl.Host.App.Sessions;

/// <summary>What the Record button does: writes the live signal to EDF+, with its cues and gestures.</summary>
internal sealed class SessionRecorder(string folder, Action<string, Tone> notify) : IDisposable
{
    private Take? _take;

    /// <summary>Null while nothing is being recorded.</summary>
    public double? Seconds => _take?.File.Seconds;

    public void Toggle(LiveSession? session)
    {
        if (_take is not null)
        {
            Dispose();
        }
        else if (session is not null)
        {
            _take = new Take(session, new BackgroundRecorder(UnusedPath(), session.Layout));
        }
    }

    public void Refresh(LiveSession? session)
    {
        _take?.NoteCue();
        if (_take is not null && (_take.Session != session || _take.File.Failure is not null))
        {
            Dispose();
        }
    }

    public void Dispose()
    {
        if (_take is { File: var file })
        {
            _take.Dispose();
            _take = null;
            notify(
                file.Failure ?? $"The recording is saved as {file.Path}",
                file.Failure is null ? Tone.Good : Tone.Bad
            );
        }
    }

    private string UnusedPath()
    {
        var stem = Path.Combine(folder, DateTime.Now.ToString("yyyy-MM-dd_HH-mm-ss", CultureInfo.InvariantCulture));
        return Enumerable
            .Range(2, 1000)
            .Select(number => $"{stem}_{number}.edf")
            .Prepend($"{stem}.edf")
            .First(path => !File.Exists(path));
    }

    private sealed class Take : IDisposable
    {
        private readonly IDisposable _tap;
        private double _startSeconds = double.NaN;
        private Cue? _lastCue;

        public Take(LiveSession session, BackgroundRecorder file)
        {
            (Session, File) = (session, file);
            _tap = session.Tap(Write);
            session.GestureSeen += NoteGesture;
        }

        public LiveSession Session { get; }

        public BackgroundRecorder File { get; }

        public void NoteCue()
        {
            if (
                Session.Snapshot is { Calibration: { Cue: { IsGesture: true } cue } progress } snapshot
                && !ReferenceEquals(cue, _lastCue)
            )
            {
                _lastCue = cue;
                Note(snapshot.TimeSeconds - progress.CueSeconds, cue.DurationSeconds, cue.Label);
            }
        }

        public void Dispose()
        {
            Session.GestureSeen -= NoteGesture;
            _tap.Dispose();
            File.Dispose();
        }

        private void Write(ReadOnlySpan<double> frames)
        {
            if (double.IsNaN(_startSeconds) && !frames.IsEmpty)
            {
                var laterFrames = frames.Length / Session.Layout.Channels.Count - 1;
                Volatile.Write(ref _startSeconds, Session.Plot.EndSeconds - laterFrames / Session.Layout.RateHz);
            }
            File.Write(frames);
        }

        // Named apart from the cues, so that calibrating from the file never learns from the detector's own guesses.
        private void NoteGesture(GestureEvent seen) =>
            Note(seen.OnsetSeconds, seen.DurationSeconds, $"detected {seen.Gesture.ToName()}");

        private void Note(double sessionSeconds, double durationSeconds, string label)
        {
            if (sessionSeconds - Volatile.Read(ref _startSeconds) is >= 0 and var onset)
            {
                File.Annotate(new Annotation(onset, durationSeconds, label));
            }
        }
    }
}
