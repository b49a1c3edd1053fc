using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Decisions;
using EyeControl.Detection.Quality;
using EyeControl.Detection.Rescue;

namespace EyeControl.Detection;

/// <summary>
/// Samples in, gestures out. Time is the frame count, so the result is the same however the frames are chunked, and
/// no decision looks ahead.
/// </summary>
internal sealed class Detector
{
    private readonly SignalLayout _layout;
    private readonly IDetectionListener _listener;
    private readonly GestureEngine _engine;
    private readonly RescueDetector _rescue;
    private Intake _intake;
    private ReflexDetector _reflexes;
    private TraceScale _traceScale;
    private long _frameCount;

    public Detector(DetectionProfile profile, SignalLayout layout, IDetectionListener listener)
    {
        profile.Validate();
        (_layout, _listener) = (layout, listener);
        _intake = new Intake(profile.Signal, layout);
        _engine = new GestureEngine(profile, profile.CreateClassifier(), listener);
        _rescue = new RescueDetector(layout);
        _reflexes = new ReflexDetector(_engine.History, profile, _intake.HasMuscleChannel);
        _traceScale = new TraceScale(profile);
    }

    /// <summary>The time of the last frame.</summary>
    public double TimeSeconds => Math.Max(_frameCount - 1, 0) / _layout.RateHz;

    public SignalStatus Status => _intake.Quality.Status;

    /// <summary>The signal now, scaled so that 1 and -1 are the thresholds. Right and up are positive.</summary>
    public (double Horizontal, double Vertical, double Muscle) Trace => _traceScale.Read(_engine.History);

    /// <summary>Takes new sensitivities, another classifier or a whole new calibration, with immediate effect.</summary>
    public void Retune(DetectionProfile profile)
    {
        profile.Validate();
        if (profile.Signal != _intake.Signal)
        {
            _intake = new Intake(profile.Signal, _layout);
            _engine.StartAfresh();
            _listener.OnSignalStatus(Status, TimeSeconds);
        }
        _engine.Retune(profile, profile.CreateClassifier());
        _reflexes = new ReflexDetector(_engine.History, profile, _intake.HasMuscleChannel);
        _traceScale = new TraceScale(profile);
    }

    public void Push(ReadOnlySpan<double> frames)
    {
        var width = _layout.Channels.Count;
        for (; frames.Length >= width; frames = frames[width..])
        {
            _frameCount++;
            _intake.Conditioner.Push(frames);
            while (_intake.Conditioner.MoveNext())
            {
                OnTick(_intake.Conditioner.Current);
            }
            if (_rescue.Push(frames[..width]))
            {
                _listener.OnRescue(TimeSeconds);
            }
        }
    }

    private void OnTick(ReadOnlySpan<ChannelTick> ticks)
    {
        var now = TimeSeconds;
        if (_intake.Quality.Push(ticks, _engine.Gain))
        {
            _listener.OnSignalStatus(Status, now);
        }
        var motion = _intake.Mixer.Mix(ticks);
        if (!_intake.Quality.IsUsable || !_intake.Mixer.IsReady)
        {
            _engine.Distrust();
        }
        for (var axis = Axis.Horizontal; axis <= Axis.Vertical; axis++)
        {
            if (_intake.Quality.IsDisturbed(axis))
            {
                _engine.Distrust(axis);
            }
        }
        _engine.Push(motion, now);
        if (_reflexes.Advance() is { } reflex)
        {
            _listener.OnReflex(reflex, now);
        }
    }

    /// <summary>The stages that depend on the electrodes and the amplifier.</summary>
    private sealed class Intake
    {
        public Intake(SignalModel? signal, SignalLayout layout)
        {
            var columns = signal?.ColumnsIn(layout) ?? SignalModel.ControlColumns(layout);
            var channels = signal?.Channels
                ?? [.. columns.Select(column => ChannelModel.Unknown(layout.Channels[column]))];
            Signal = signal;
            HasMuscleChannel = channels.Any(channel => channel.Role == ChannelRole.Emg);
            Conditioner = new SignalConditioner(layout.RateHz, columns, signal?.HumHz ?? []);
            Quality = new QualityJudge(layout, columns, channels);
            Mixer = signal is null
                ? new SelfScalingMixer([.. columns.Select(column => layout.Channels[column])])
                : new MotionMixer(signal);
        }

        public SignalModel? Signal { get; }

        public bool HasMuscleChannel { get; }

        public SignalConditioner Conditioner { get; }

        public QualityJudge Quality { get; }

        public IMotionMixer Mixer { get; }
    }
}
