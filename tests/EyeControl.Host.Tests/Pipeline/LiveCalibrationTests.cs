using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Pipeline;

public sealed class LiveCalibrationTests : IDisposable
{
    private readonly SteppedSession _live = new(CalibratedPeople.Of(1));

    private SessionSnapshot Now => _live.Session.Snapshot;

    public void Dispose() => _live.Dispose();

    [Fact]
    public void Recalibration_FromTheMenu_IsStartedConfirmedAndFinishedByGestures_WithCuesToHear()
    {
        _live.Session.Pursue(new MenuGoal());
        _live.Settle();
        _live.Play(30);
        Assert.True(Now is { Calibration.Stage: CalibrationStage.Recording, View.IsCalibrating: true });

        _live.Play(180);

        Assert.NotNull(_live.WaitForOutcome().Result);
        Assert.Equal(6, _live.Log.All.Count(action => action == new SpeakAction("left")));
        Assert.Equal(6, _live.Log.All.Count(action => action == new SoundAction(SoundCue.CalibrationLeft)));
        Assert.DoesNotContain(_live.Log.All, action => action is MoveAction or ClickAction);
        AssertLeftMovesLeft();
    }

    [Fact]
    public void Rescue_WithTheGainHalvedAndTheDirectionsWrong_Recalibrates_AndTheResultIsSaved()
    {
        var before = File.ReadAllText(_live.ProfilePath);
        _live.Person.Gain = -0.5;
        _live.Play(10);

        _live.Do("rescue");
        _live.Do("rescue");
        _live.Play(180);

        Assert.NotNull(_live.WaitForOutcome().Result);
        AssertLeftMovesLeft();
        _live.Session.Dispose();
        Assert.NotEqual(before, File.ReadAllText(_live.ProfilePath));
        Assert.Equal(ProfileJson.Write(_live.Session.Profile), File.ReadAllText(_live.ProfilePath));
    }

    [Theory]
    [InlineData("cancelled")]
    [InlineData("ignored")]
    [InlineData("unplugged")]
    public void Calibration_ThatDoesNotSucceed_ChangesNothing_AndReturnsControl(string fate)
    {
        var before = _live.Session.Profile;
        Begin();

        if (fate == "cancelled")
        {
            _live.Session.CancelCalibration();
        }
        else if (fate == "ignored")
        {
            _live.Person.Relax();
            _live.Play(180);
        }
        else
        {
            _live.Person.IsConnected = false;
            _live.Play(1);
            _live.Clock.Advance(seconds: 5);
        }

        Assert.Null(_live.WaitForOutcome().Result);
        Assert.Same(before, _live.Session.Profile);
        _live.Person.IsConnected = true;
        _live.Play(10);
        AssertLeftMovesLeft();
    }

    [Fact]
    public void PauseKey_DuringACalibration_EndsItAndStaysPaused()
    {
        Begin();

        _live.Session.Pause();

        Assert.Null(_live.WaitForOutcome().Result);
        Assert.True(Now is { Calibration: null, View: { Mode: ModeKind.Paused, IsCalibrating: false } });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Training_ThatCrashesOrHangs_EndsAsAFailure(bool crashes)
    {
        var release = new TaskCompletionSource();
        var clock = new SteppedClock();
        var calibration = new CuedCalibration(_live.Person.Layout, Train, _ => { }, clock);

        calibration.Push(new double[3 * 250 * 180]);
        clock.Advance(seconds: crashes ? 0 : 200);

        Wait.Until(() => calibration.PollOutcome() is not null, "the calibration has ended");
        Assert.Matches(crashes ? "failed .broken." : "too long", calibration.PollOutcome()?.Message);
        release.SetResult();

        CalibrationResult Train(SignalClip _)
        {
            (crashes ? Task.CompletedTask : release.Task).Wait();
            throw new InvalidOperationException("broken");
        }
    }

    private void Begin()
    {
        _live.Session.StartCalibration();
        _live.Settle();
        _live.Play(6);
        Assert.Equal(_live.Log.All.OfType<CueAction>().Single().Cue, Now.Calibration?.Cue);
    }

    private void AssertLeftMovesLeft()
    {
        _live.Play(3);
        _live.Do(MovementLabels.Left);
        Assert.True(Now is { Calibration: null, View.Mode: ModeKind.Cursor, LastGesture: not null });
        Assert.Equal(Gesture.Left, Now.View.LastGesture?.Gesture);
        Assert.InRange(_live.Log.All.OfType<MoveAction>().Last().X, 0, 959);
    }

    private sealed class MenuGoal : IGoal
    {
        public ModeKind StartMode => ModeKind.Cursor;

        public bool IsReached { get; private set; }

        public string Description => "recalibrate";

        public void Perform(ControlAction action, double timeSeconds) => IsReached |= action is RecalibrateAction;

        public Gesture? Next(ControlView view) => view.TowardMenuItem("Recalibrate");
    }
}
