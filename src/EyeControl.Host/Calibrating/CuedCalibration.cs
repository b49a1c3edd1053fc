using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Calibrating;

/// <summary>A calibration has come to this cue.</summary>
internal sealed record CueAction(Cue Cue) : ControlAction;

/// <summary>One live calibration: gives the cues by signal time, keeps the frames, and trains on another thread.</summary>
internal sealed class CuedCalibration
{
    private const string Introduction = "Calibrating. Look straight ahead, and follow the cues.";
    private const double IntroductionSeconds = 2;
    private static readonly TimeSpan LongestTraining = TimeSpan.FromMinutes(3);

    private readonly SignalLayout _layout;
    private readonly Func<SignalClip, CalibrationResult> _train;
    private readonly Action<ControlAction> _emit;
    private readonly TimeProvider _clock;
    private readonly double[] _frames;
    private int _sampleCount;
    private int _cuesGiven;
    private Task<CalibrationResult>? _training;
    private long _trainingSince;

    public CuedCalibration(
        SignalLayout layout,
        Func<SignalClip, CalibrationResult> train,
        Action<ControlAction> emit,
        TimeProvider clock
    )
    {
        (_layout, _train, _emit, _clock) = (layout, train, emit, clock);
        Script = CalibrationScript.For(layout).Delayed(IntroductionSeconds);
        _frames = new double[(int)(Script.DurationSeconds * layout.RateHz) * layout.Channels.Count];
        emit(new SpeakAction(Introduction));
    }

    public CalibrationScript Script { get; }

    public bool IsTraining => _training is not null;

    public CalibrationProgress Progress
    {
        get
        {
            var last = _cuesGiven > 0 ? Script.Cues[_cuesGiven - 1] : null;
            var cueSeconds = Seconds - (last?.OnsetSeconds ?? 0);
            var showing = cueSeconds < last?.DurationSeconds ? last : null;
            var (stage, instruction) =
                IsTraining ? (CalibrationStage.Training, "Learning your gestures")
                : last is null ? (CalibrationStage.Ready, Introduction)
                : (CalibrationStage.Recording, showing?.Instruction ?? "Look straight ahead");
            var next = Script.Cues.ElementAtOrDefault(_cuesGiven);
            return new(stage, showing, cueSeconds, next, (double)_sampleCount / _frames.Length, instruction);
        }
    }

    private double Seconds => _sampleCount / _layout.Channels.Count / _layout.RateHz;

    public void Push(ReadOnlySpan<double> frames)
    {
        var kept = frames[..Math.Min(frames.Length, _frames.Length - _sampleCount)];
        kept.CopyTo(_frames.AsSpan(_sampleCount));
        _sampleCount += kept.Length;
        while (_cuesGiven < Script.Cues.Count && Script.Cues[_cuesGiven].OnsetSeconds <= Seconds)
        {
            var cue = Script.Cues[_cuesGiven++];
            _emit(new CueAction(cue));
            _emit(new SoundAction(SoundCues.ForCalibration(GestureNames.Parse(cue.Label))));
            _emit(new SpeakAction(cue.Spoken));
        }
        if (_sampleCount == _frames.Length && !IsTraining)
        {
            _trainingSince = _clock.GetTimestamp();
            _training = Task.Factory.StartNew(
                () => _train(new SignalClip(_layout, _frames, Script.Events)),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    /// <summary>Null until training has ended, whichever way.</summary>
    public CalibrationOutcome? PollOutcome() =>
        _training switch
        {
            { IsCompletedSuccessfully: true } => new(_training.Result, "The calibration is done."),
            { Exception.InnerException: InputException tooPoor } => new(null, tooPoor.Message),
            { Exception.InnerException: { } error } => new(
                null,
                $"The calibration failed ({error.Message}); try again."
            ),
            not null when _clock.GetElapsedTime(_trainingSince) > LongestTraining => new(
                null,
                "Learning the gestures took too long; close other programs, and calibrate again."
            ),
            _ => null,
        };
}
