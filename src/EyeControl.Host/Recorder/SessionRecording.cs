using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Recorder;

/// <summary>
/// Records a live session from now until disposed, with its calibration cues and detected gestures as annotations.
/// If the disk fails, the session gives a notice and goes on.
/// </summary>
internal sealed class SessionRecording : IDisposable
{
    private readonly LiveSession _session;
    private readonly IDisposable _tap;
    private double _startSeconds = double.PositiveInfinity;
    private Cue? _lastCue;
    private bool _hasReportedFailure;

    public SessionRecording(LiveSession session, string path)
        : this(session, new BackgroundRecorder(path, session.Layout)) { }

    public SessionRecording(LiveSession session, BackgroundRecorder recorder)
    {
        (_session, Recorder) = (session, recorder);
        session.GestureTapped += OnGesture;
        _tap = session.Tap(OnFrames);
    }

    public BackgroundRecorder Recorder { get; }

    public void Dispose()
    {
        _tap.Dispose();
        _session.GestureTapped -= OnGesture;
        Recorder.Dispose();
    }

    private void OnGesture(GestureEvent gesture) => Recorder.Annotate(gesture, _startSeconds);

    private void OnFrames(ReadOnlySpan<double> frames)
    {
        // The snapshot is still that of the frame before these.
        var before = _session.Snapshot;
        if (double.IsInfinity(_startSeconds))
        {
            _startSeconds = before.TimeSeconds == 0 ? 0 : before.TimeSeconds + 1 / _session.Layout.RateHz;
        }
        if (before.Calibration is { Cue: { IsGesture: true } cue } progress && !ReferenceEquals(cue, _lastCue))
        {
            _lastCue = cue;
            if (Recorder.Seconds - progress.CueSeconds is >= 0 and var onsetSeconds)
            {
                Recorder.Annotate(new Annotation(onsetSeconds, cue.DurationSeconds, cue.Label));
            }
        }
        Recorder.Write(frames);
        if (Recorder.Failure is { } failure && !_hasReportedFailure)
        {
            _hasReportedFailure = true;
            _session.Notify(failure);
        }
    }
}
