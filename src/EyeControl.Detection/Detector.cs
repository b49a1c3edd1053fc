using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Decisions;
using EyeControl.Detection.Quality;

namespace EyeControl.Detection;

/// <summary>
/// Samples in, gestures out. Time is the frame count, so the result is the same however the frames are chunked, and
/// no decision looks ahead.
/// </summary>
internal sealed class Detector
{
    private readonly SignalLayout _layout;
    private readonly IDetectionListener _listener;
    private readonly SignalConditioner _conditioner;
    private readonly QualityJudge _quality;
    private readonly IMotionMixer _mixer;
    private readonly GestureEngine _engine;
    private readonly SignalModel? _signal;
    private readonly bool _hasMuscleChannel;
    private ReflexDetector _reflexes;
    private TraceScale _traceScale;
    private long _frameCount;

    public Detector(DetectionProfile profile, SignalLayout layout, IDetectionListener listener)
    {
        profile.Validate();
        (_layout, _listener, _signal) = (layout, listener, profile.Signal);
        var columns = _signal?.ColumnsIn(layout) ?? SignalModel.ControlColumns(layout);
        var channels = _signal?.Channels
            ??
            [
                .. columns.Select(column => new ChannelModel(
                    layout.Channels[column].Name,
                    layout.Channels[column].Role
                )),
            ];
        _hasMuscleChannel = channels.Any(channel => channel.Role == ChannelRole.Emg);
        _conditioner = new SignalConditioner(layout.RateHz, columns, _signal?.HumHz ?? []);
        _quality = new QualityJudge(layout, columns, channels);
        _mixer = _signal is null ? new SelfScalingMixer(channels) : new MotionMixer(_signal);
        _engine = new GestureEngine(profile, profile.CreateClassifier(), listener);
        _reflexes = new ReflexDetector(_engine.History, profile, _hasMuscleChannel);
        _traceScale = new TraceScale(profile);
    }

    /// <summary>The time of the last frame.</summary>
    public double TimeSeconds => Math.Max(_frameCount - 1, 0) / _layout.RateHz;

    public SignalStatus Status => _quality.Status;

    /// <summary>The signal now, scaled so that 1 and -1 are the thresholds. Right and up are positive.</summary>
    public (double Horizontal, double Vertical, double Muscle) Trace => _traceScale.Read(_engine.History);

    /// <summary>Whether <see cref="Retune"/> can take this profile. One from another calibration needs a new detector.</summary>
    public bool CanRetune(DetectionProfile profile) => ReferenceEquals(profile.Signal, _signal);

    /// <summary>Changes the sensitivities, the classifier or the list of gestures, with immediate effect.</summary>
    public void Retune(DetectionProfile profile)
    {
        profile.Validate();
        _engine.Retune(profile, profile.CreateClassifier());
        _reflexes = new ReflexDetector(_engine.History, profile, _hasMuscleChannel);
        _traceScale = new TraceScale(profile);
    }

    public void Push(ReadOnlySpan<double> frames)
    {
        var width = _layout.Channels.Count;
        for (; frames.Length >= width; frames = frames[width..])
        {
            _frameCount++;
            _conditioner.Push(frames);
            while (_conditioner.MoveNext())
            {
                OnTick(_conditioner.Current);
            }
        }
    }

    private void OnTick(ReadOnlySpan<ChannelTick> ticks)
    {
        var now = TimeSeconds;
        if (_quality.Push(ticks, _engine.Gain))
        {
            _listener.OnSignalStatus(Status, now);
        }
        var motion = _mixer.Mix(ticks);
        if (_quality.IsDisturbed || !_mixer.IsReady)
        {
            _engine.Distrust();
        }
        _engine.Push(motion, now);
        if (_reflexes.Advance() is { } reflex)
        {
            _listener.OnReflex(reflex, now);
        }
    }
}
