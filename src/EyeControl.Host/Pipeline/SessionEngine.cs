using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Profiles;
using EyeControl.Host.Simulation;

namespace EyeControl.Host.Pipeline;

/// <summary>What a live session adds to the pipeline: calibration, alarms and saving. All of it runs on the signal thread.</summary>
internal sealed class SessionEngine : IActionSink
{
    private readonly SessionOptions _options;
    private readonly Action<string> _notify;
    private readonly LinkWatch _link;
    private CuedCalibration? _calibration;
    private GestureEvent? _lastGesture;
    private bool _isHelpNewlyCalled;

    public SessionEngine(
        SignalLayout layout,
        Profile profile,
        SessionOptions options,
        WordList words,
        Action<string> notify
    )
    {
        (_options, _notify, _link) = (options, notify, new LinkWatch(options.Clock));
        Outputs = new SessionOutputs(options.Sinks, notify);
        Plot = new PlotHistory(layout);
        var start = new ControllerOptions
        {
            StartMode = options.StartMode,
            Screens = options.Desktop?.Screens ?? options.Screens,
            Pointer = options.Desktop?.Pointer,
            Wheelchair = options.Wheelchair,
            Words = words,
        };
        Pipeline = new SignalPipeline(profile, layout, this, start)
        {
            Plot = Plot,
            Calibrate = () => StartCalibration(),
        };
        Pipeline.GestureSeen += gesture => _lastGesture = gesture;
        Pipeline.SignalChanged += Announce;
        Saver = new ProfileSaver(() => Pipeline.Profile, notify) { Path = options.ProfilePath };
    }

    /// <summary>The user changed the profile, by gestures or by recalibrating.</summary>
    public event Action<Profile>? ProfileChanged;

    /// <summary>A sentence about a change that the snapshot shows as well.</summary>
    public event Action<string>? StateChanged;

    public event Action<CalibrationOutcome>? CalibrationEnded;

    public SignalPipeline Pipeline { get; }

    public SessionOutputs Outputs { get; }

    public PlotHistory Plot { get; }

    public ProfileSaver Saver { get; }

    /// <summary>The source, when that is the simulated person.</summary>
    public SimulatedPerson? Person { get; init; }

    /// <summary>Steers the simulated person, except during a calibration.</summary>
    public SimulatedUser? User { get; set; }

    public SessionSnapshot Snapshot =>
        new(
            Pipeline.TimeSeconds,
            Pipeline.SourceState,
            Pipeline.Signal,
            Controller.View,
            _lastGesture,
            _calibration?.Progress
        );

    private Controller Controller => Pipeline.Controller;

    public void Push(ReadOnlySpan<double> frames, SourceRead read)
    {
        if (read.Notice is { } notice)
        {
            var isAboutTheLink =
                read.State is SourceState.Late or SourceState.Disconnected
                || Pipeline.SourceState != SourceState.Flowing;
            (isAboutTheLink ? Announce : _notify)(notice);
        }
        var calibration = _calibration;
        Pipeline.Push(frames, read.State);
        Outputs.Offer(frames);
        WatchLink(read);
        calibration?.Push(frames);
        if (_isHelpNewlyCalled)
        {
            // The cues would hide the reason for the alarm from whoever comes.
            _isHelpNewlyCalled = false;
            CancelCalibration("The calibration was stopped by a call for help.");
        }
        if (_calibration is null)
        {
            Steer();
        }
        else if (_calibration.PollOutcome() is { } outcome)
        {
            EndCalibration(outcome);
        }
    }

    public void Apply(Profile profile, WordList? words = null)
    {
        Pipeline.Apply(profile, words);
        _options.Wheelchair?.Apply(profile.Chair);
        Emit(new ProfileAction(profile));
    }

    /// <param name="options">Null keeps the profile's kind of classifier.</param>
    public void StartCalibration(CalibrationOptions? options = null)
    {
        if (_calibration is not null)
        {
            return;
        }
        options ??= new CalibrationOptions { Classifier = Pipeline.Profile.Detection.Classifier };
        Controller.BeginCalibration();
        try
        {
            _calibration = new(Pipeline.Layout, clip => UsableChannels.Calibrate(clip, options), Emit, _options.Clock);
            Person?.Follow(_calibration.Script);
        }
        catch (InputException unsuitable)
        {
            EndCalibration(new CalibrationOutcome(null, unsuitable.Message));
        }
    }

    public void CancelCalibration(string reason = "The calibration was cancelled.")
    {
        if (_calibration is not null)
        {
            EndCalibration(new CalibrationOutcome(null, reason));
        }
    }

    void IActionSink.Perform(ControlAction action, double timeSeconds)
    {
        Outputs.Perform(action, timeSeconds);
        User?.Goal.Perform(action, timeSeconds);
        switch (action)
        {
            case SettingsAction:
                Saver.SaveControl();
                Emit(new ProfileAction(Pipeline.Profile));
                ProfileChanged?.Invoke(Pipeline.Profile);
                break;
            case HelpAction { IsCalling: true }:
                _isHelpNewlyCalled = _calibration is not null;
                Announce("The user is calling for help.");
                break;
            case HeartAlarmAction { Status: var heart }:
                Announce(heart.Message);
                if (heart is { Alarm: not HeartAlarm.None, IsSilenced: false })
                {
                    Emit(new SoundAction(heart.IsUrgent ? SoundCue.HeartAlarm : SoundCue.EquipmentAlarm));
                }
                break;
        }
    }

    private void Announce(string sentence) => StateChanged?.Invoke(sentence);

    private void Emit(ControlAction action) => Outputs.Perform(action, Pipeline.TimeSeconds);

    private void Steer()
    {
        try
        {
            User?.Step(Pipeline);
        }
        catch (InputException unreachable)
        {
            User = null;
            _notify(unreachable.Message);
        }
    }

    private void WatchLink(SourceRead read)
    {
        var wasLost = _link.IsLost;
        if (_link.Note(read) is > 0 and var silentSeconds)
        {
            Pipeline.Heart?.Skip(silentSeconds);
        }
        if (_link.IsLost != wasLost && Controller.Mode != ModeKind.Paused)
        {
            Emit(new SoundAction(_link.IsLost ? SoundCue.Fault : SoundCue.Recovered));
        }
        if (_link.IsLost && _calibration is { IsTraining: false })
        {
            CancelCalibration("The signal was lost during the calibration; check the cable, and calibrate again.");
        }
    }

    private void EndCalibration(CalibrationOutcome outcome)
    {
        _calibration = null;
        Person?.Relax();
        if (outcome.Result is { Profile: var learned })
        {
            var profile = Pipeline.Profile;
            Apply(profile with { Detection = learned with { Sensitivity = profile.Detection.Sensitivity } });
            Saver.SaveDetection();
            ProfileChanged?.Invoke(Pipeline.Profile);
        }
        Controller.EndCalibration();
        Emit(new SoundAction(outcome.Result is null ? SoundCue.Fault : SoundCue.CalibrationDone));
        Emit(
            new SpeakAction(
                outcome.Result is null ? "The calibration did not finish, so nothing has changed." : "Calibrated."
            )
        );
        CalibrationEnded?.Invoke(outcome);
    }
}

/// <summary>The profile in force has changed, for outputs that have settings in it.</summary>
internal sealed record ProfileAction(Profile Profile) : ControlAction;
