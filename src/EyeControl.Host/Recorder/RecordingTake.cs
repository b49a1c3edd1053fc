using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Sound;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;
using EyeControl.Host.Cli;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Recorder;

/// <summary>Carries a source into a recorder with no control attached, so that any signal can be recorded.</summary>
internal sealed class RecordingTake(ISampleSource source, Terminal terminal) : IDetectionListener
{
    private const double BlockSeconds = 0.05;

    // A board's first seconds arrive at once, having been read while its rate was measured.
    private const double CueDelaySeconds = 5;

    private readonly Queue<Cue> _cues = new();
    private readonly Queue<GestureEvent> _gestures = new();
    private Detector? _detector;
    private SoundPlayer? _sound;

    /// <summary>When to stop; null for when asked to, or when the source ends.</summary>
    public double? Seconds { get; set; }

    /// <param name="profile">What finds the gestures to note.</param>
    /// <param name="isAskedFor">If not, a signal that it does not suit, such as an ECG, is recorded without gestures.</param>
    public void Detect(DetectionProfile profile, bool isAskedFor)
    {
        try
        {
            _detector = new Detector(profile, source.Layout, this);
        }
        catch (InputException) when (!isAskedFor)
        {
            terminal.Error.WriteLine("The starter model does not suit these channels, so no gestures are noted.");
        }
    }

    public void GiveCues(SoundPlayer? sound)
    {
        var script = CalibrationScript.For(source.Layout).Delayed(CueDelaySeconds);
        script.Cues.ToList().ForEach(_cues.Enqueue);
        ((source as PacedSource)?.Inner as SimulatedPerson)?.Follow(script);
        (_sound, Seconds) = (sound, Seconds ?? script.DurationSeconds);
    }

    public void Run(BackgroundRecorder recorder, CancellationToken stop)
    {
        var (width, rateHz) = (source.Layout.Channels.Count, source.Layout.RateHz);
        var block = new double[(int)Math.Ceiling(BlockSeconds * rateHz) * width];
        var framesLeft = Seconds is { } seconds ? (long)Math.Round(seconds * rateHz) : long.MaxValue;
        SourceRead read = default;
        while (
            framesLeft > 0
            && read.State != SourceState.Ended
            && recorder.Failure is null
            && !stop.IsCancellationRequested
        )
        {
            read = source.Read(block);
            var frames = block.AsSpan(0, (int)Math.Min(read.FrameCount, framesLeft) * width);
            framesLeft -= read.FrameCount;
            recorder.Write(frames);
            _detector?.Push(frames);
            while (_gestures.TryDequeue(out var gesture))
            {
                recorder.Annotate(gesture);
            }
            while (_cues.TryPeek(out var cue) && cue.OnsetSeconds <= recorder.Seconds)
            {
                Give(_cues.Dequeue(), recorder);
            }
            if (read.Notice is { } notice)
            {
                terminal.Warn(notice);
            }
        }
    }

    void IDetectionListener.OnGesture(GestureEvent gesture) => _gestures.Enqueue(gesture);

    void IDetectionListener.OnSignalStatus(SignalStatus status, double timeSeconds)
    {
        if (!status.IsUsable)
        {
            terminal.Warn(status.Reason);
        }
    }

    private void Give(Cue cue, BackgroundRecorder recorder)
    {
        terminal.Error.WriteLine(cue.Instruction);
        _sound?.Play(SoundCues.ForCalibration(GestureNames.Parse(cue.Label)));
        _sound?.Speak(cue.Spoken);
        if (cue.IsGesture)
        {
            recorder.Annotate(new Annotation(cue.OnsetSeconds, cue.DurationSeconds, cue.Label));
        }
    }
}
