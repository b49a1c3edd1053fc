using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Quality;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Pipeline;

/// <summary>
/// The one way from samples to actions, for live use, replays, benchmarks and tests. It has no thread and no clock:
/// time is the frame count, so the same samples give the same actions however they are chunked.
/// </summary>
internal sealed class SignalPipeline : IDetectionListener, IActionSink
{
    private readonly IActionSink _output;
    private readonly Detector? _detector;
    private long _frameCount;
    private double _freshSinceSeconds = double.NegativeInfinity;
    private bool _isCalibrationAsked;

    public SignalPipeline(Profile profile, SignalLayout layout, IActionSink output, ControllerOptions options)
    {
        (Profile, Layout, _output) = (profile, layout, output);
        // A board wired for the heart alone has no gestures to find, but its alarms and plots still run.
        var isHeartOnly = layout.Channels.All(channel => channel.Role == ChannelRole.Ecg);
        _detector = isHeartOnly ? null : new Detector(ForControl(profile), layout, this);
        Controller = new Controller(profile.Control, profile.Detection.GesturesOn(layout), this, options);
        Heart = HeartWatch.For(layout, profile.Monitoring);
        Heart?.Announced += status => _output.Perform(new HeartAlarmAction(status), TimeSeconds);
    }

    public event Action<GestureEvent>? GestureSeen;

    /// <summary>A sentence, when the signal becomes unusable or usable again, or needs a recalibration.</summary>
    public event Action<string>? SignalChanged;

    public Profile Profile { get; private set; }

    public SignalLayout Layout { get; }

    public Controller Controller { get; }

    /// <summary>Null when no channel is an ECG.</summary>
    public HeartWatch? Heart { get; }

    public SourceState SourceState { get; private set; }

    public SignalStatus Signal { get; private set; } = SignalStatus.Good;

    /// <summary>The time of the last frame.</summary>
    public double TimeSeconds => Math.Max(0, _frameCount - 1) / Layout.RateHz;

    /// <summary>Runs the calibration that the user asked for, and ends it. Without this, control returns at once.</summary>
    public Action? Calibrate { get; init; }

    /// <summary>Is given every frame with its trace, for live plots.</summary>
    public PlotHistory? Plot { get; init; }

    /// <summary>Takes the outcome of one read, also when it brought no frame.</summary>
    public void Push(ReadOnlySpan<double> frames, SourceState state = SourceState.Flowing)
    {
        // The last frames of a recording are as good as the others.
        Follow(state == SourceState.Ended ? SourceState : state);
        var width = Layout.Channels.Count;
        for (var start = 0; start < frames.Length; start += width)
        {
            PushFrame(frames.Slice(start, width));
        }
        if (SourceState == SourceState.Disconnected || (SourceState == SourceState.Late && !frames.IsEmpty))
        {
            _freshSinceSeconds = TimeSeconds;
        }
    }

    /// <summary>Takes up a changed profile at once. If its detection does not suit the channels, nothing changes.</summary>
    public void Apply(Profile profile, WordList? words = null)
    {
        if (!ReferenceEquals(profile.Detection, Profile.Detection))
        {
            _detector?.Retune(ForControl(profile));
        }
        Profile = profile;
        Heart?.Retune(profile.Monitoring);
        Controller.Apply(profile.Control, profile.Detection.GesturesOn(Layout), words);
    }

    /// <summary>Releases every key and button, and stops the chair.</summary>
    public void Finish() => Controller.ReleaseAll();

    public void OnGesture(GestureEvent gesture)
    {
        // A gesture that began in stale data is not what the person wants now.
        if (SourceState == SourceState.Flowing && gesture.OnsetSeconds >= _freshSinceSeconds)
        {
            Plot?.Mark(gesture);
            Controller.OnGesture(gesture);
            GestureSeen?.Invoke(gesture);
        }
    }

    void IDetectionListener.OnReflex(Reflex reflex, double timeSeconds)
    {
        if (SourceState == SourceState.Flowing)
        {
            Controller.OnReflex(reflex, timeSeconds);
        }
    }

    void IDetectionListener.OnRescue(double timeSeconds)
    {
        if (SourceState == SourceState.Flowing)
        {
            Controller.OnRescue(timeSeconds);
        }
    }

    void IDetectionListener.OnSignalStatus(SignalStatus status, double timeSeconds)
    {
        var before = Signal;
        Signal = status;
        Controller.OnSignalStatus(status, SourceState == SourceState.Flowing ? timeSeconds : Controller.TimeSeconds);
        if (status.IsUsable != before.IsUsable)
        {
            SignalChanged?.Invoke(status.IsUsable ? "The signal is good again." : status.Reason);
        }
        else if (status.NeedsRecalibration && !before.NeedsRecalibration)
        {
            SignalChanged?.Invoke(Controller.View.Notice);
        }
    }

    void IActionSink.Perform(ControlAction action, double timeSeconds)
    {
        _isCalibrationAsked |= action is RecalibrateAction;
        if (action is SettingsAction changed)
        {
            Profile = Profile with { Control = changed.Settings };
        }
        _output.Perform(action, timeSeconds);
    }

    private static DetectionProfile ForControl(Profile profile) =>
        profile.Detection.Saccades
            ? throw new InputException(
                "This profile detects single saccades, so every look would be a command; calibrate without --saccades."
            )
            : profile.Detection;

    private void PushFrame(ReadOnlySpan<double> frame)
    {
        _frameCount++;
        _detector?.Push(frame);
        Heart?.Push(frame);
        Plot?.Add(frame, _detector?.Trace ?? default);
        if (SourceState == SourceState.Flowing)
        {
            Controller.Advance(TimeSeconds);
        }
        // Not while the controller is asking, since ending a calibration calls back into it.
        if (_isCalibrationAsked)
        {
            _isCalibrationAsked = false;
            (Calibrate ?? Controller.EndCalibration)();
        }
    }

    private void Follow(SourceState state)
    {
        if (state == SourceState)
        {
            return;
        }
        SourceState = state;
        if (state == SourceState.Flowing)
        {
            Controller.OnSignalRestored();
        }
        else
        {
            Controller.OnSignalLost(
                state == SourceState.Late
                    ? "The signal is late; close busy programs."
                    : "The board is not connected; check its cable, and EyeControl finds it again by itself."
            );
        }
    }
}

/// <summary>The heart alarm has changed, or still lasts.</summary>
internal sealed record HeartAlarmAction(HeartStatus Status) : ControlAction;
