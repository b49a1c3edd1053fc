using CsCheck;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Pipeline;

/// <summary>From the simulated person's signal to actions.</summary>
public sealed class SignalPipelineTests : IDisposable
{
    private readonly SimulatedPerson _person = new(1, take: 9);
    private readonly ActionLog _log = new();
    private SignalPipeline _pipeline;

    public SignalPipelineTests()
    {
        _pipeline = Create(CalibratedPeople.First, _log);
        Play(4);
    }

    public static MatrixTheoryData<string, int> Faults => new(["Railed", "Flat", "Popping", "Loose"], [0, 1, 2]);

    public void Dispose() => _person.Dispose();

    [Fact]
    public void Actions_InAnyChunks_AreTheSame()
    {
        var frames = SimulatedRecordings.Gestures(1, ["left", "up", "frontalis", "right", "down"]).Frames;
        var gliding = With(control => control with { Pointing = PointingStyle.Glide });
        var whole = Replay(frames.Length / 3);

        Assert.Contains(whole, entry => entry.Action is ClickAction);
        Assert.All(Gen.Int[1, 700].Cases(8), chunk => Assert.Equal(whole, Replay(chunk)));

        IReadOnlyList<(ControlAction Action, double Seconds)> Replay(int chunkFrames)
        {
            var log = new ActionLog();
            var pipeline = Create(gliding, log);
            Array.ForEach([.. frames.ToArray().Chunk(3 * chunkFrames)], chunk => pipeline.Push(chunk));
            return log.Timed;
        }
    }

    [Fact]
    public void HalfAnHourOfDrift_WithProfileChanges_DoesNothing()
    {
        var profile = _pipeline.Profile;
        for (var minute = 0; minute < 30; minute++)
        {
            var frames = SimulatedRecordings.Record(_person, 60);
            for (var index = 0; index < frames.Length; index++)
            {
                frames[index] += 100 * (minute + (double)index / frames.Length);
            }
            _pipeline.Push(frames);
            _pipeline.Apply(
                profile with
                {
                    Detection = profile.Detection with { Classifier = (ClassifierKind)(minute % 2) },
                    Control = profile.Control with { Pointing = (PointingStyle)(minute / 2 % 2) },
                }
            );
        }

        Assert.Empty(_log.All);
        Do("left");
        Assert.NotEmpty(_log.All);
    }

    [Fact]
    public void TenMinutesOfReadingAndLookingAround_NeverClick()
    {
        var blinks = 0;
        _pipeline.GestureSeen += seen => blinks += seen.Gesture == Gesture.Blink ? 1 : 0;

        foreach (var activity in new[] { Activity.Reading, Activity.LookingAround })
        {
            _person.Activity = activity;
            Play(300);
        }

        Assert.True(blinks > 50, $"Only {blinks} blinks were seen.");
        Assert.DoesNotContain(_log.All, action => action is ClickAction or ButtonAction);
    }

    [Theory]
    [InlineData("frontalis")]
    [InlineData("long_blink")]
    public void ClickingGesture_ClicksWhereThePointerWas(string gesture)
    {
        Bind(GestureNames.Parse(gesture) ?? default, Command.Select);
        Do("right", "up");
        var aimed = _pipeline.Controller.Pointer;
        _log.Clear();

        Do(gesture);

        Assert.True(aimed is { X: > 960, Y: < 540 });
        Assert.Equal([new ClickAction(PointerButton.Left, aimed.X, aimed.Y)], _log.WithoutSounds);
    }

    [Fact]
    public void Paused_GivesNoOutputAtAll_UntilTheWakeSequence()
    {
        _pipeline = Create(CalibratedPeople.First, _log, ModeKind.Paused);
        Play(4);
        Do(
            "left",
            "up",
            "right",
            "down",
            "long_blink",
            "double_blink",
            "triple_blink",
            "frontalis",
            "frontalis",
            "other"
        );
        _person.Activity = Activity.LookingAround;
        Play(60);
        _person.Activity = Activity.Resting;
        Assert.Empty(_log.All);

        var wake = _pipeline.Controller.View.Sequences.Single(sequence => sequence.Purpose == SequencePurpose.Wake);
        Do([.. wake.Steps.Select(step => step.Gesture.ToName())]);

        Assert.Equal([new ModeAction(ModeKind.Cursor)], _log.WithoutSounds);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void BadElectrode_GivesNoCommand_AndControlReturnsWhenItIsMended(string fault, int channel)
    {
        var wasUnusable = false;
        _person.SetFault(channel, Enum.Parse<ElectrodeFault>(fault));
        for (var second = 0; second < 40; second++)
        {
            Play(1);
            wasUnusable |= !_pipeline.Controller.View.IsSignalUsable;
        }
        _person.SetFault(channel, ElectrodeFault.None);
        Play(20);

        Assert.DoesNotContain(_log.Timed, entry => entry.Action is not SoundAction);
        Assert.True(wasUnusable, "The fault was not shown.");
        Do("left");
        Assert.IsType<MoveAction>(Assert.Single(_log.WithoutSounds));
    }

    [Theory]
    [InlineData("pause")]
    [InlineData("mode")]
    [InlineData("disconnect")]
    [InlineData("late")]
    [InlineData("electrode")]
    [InlineData("exit")]
    public void Drag_WhateverInterruptsIt_IsReleased_AndTheViewAgrees(string interruption)
    {
        Bind(Gesture.TripleBlink, Command.Drag);
        Do("triple_blink");
        Assert.True(_pipeline.Controller.View.IsDragging);

        Action interrupt = interruption switch
        {
            "pause" => _pipeline.Controller.Pause,
            "mode" => () => _pipeline.Controller.SetMode(ModeKind.Keyboard),
            "disconnect" => () => _pipeline.Push([], SourceState.Disconnected),
            "late" => () => _pipeline.Push([], SourceState.Late),
            "electrode" => Rail,
            _ => _pipeline.Finish,
        };
        interrupt();

        Assert.Equal([true, false], _log.All.OfType<ButtonAction>().Select(button => button.IsDown));
        Assert.False(_pipeline.Controller.View.IsDragging);

        void Rail()
        {
            _person.SetFault(0, ElectrodeFault.Railed);
            Play(3);
        }
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(2)]
    public void Gesture_ThatBeganInLateData_DoesNothing(double lateSeconds)
    {
        _person.Perform("frontalis");

        _pipeline.Push(SimulatedRecordings.Record(_person, lateSeconds), SourceState.Late);
        Play(3);

        Assert.Empty(_log.All);
        Do("frontalis");
        Assert.IsType<ClickAction>(Assert.Single(_log.WithoutSounds));
    }

    private static Profile With(Func<ControlSettings, ControlSettings> change) =>
        CalibratedPeople.First with
        {
            Control = change(new ControlSettings()),
        };

    private SignalPipeline Create(Profile profile, ActionLog log, ModeKind mode = ModeKind.Cursor) =>
        new(profile, _person.Layout, log, new ControllerOptions { StartMode = mode });

    private void Bind(Gesture gesture, Command command) =>
        _pipeline.Apply(
            With(control => control with { Bindings = new Dictionary<Gesture, Command> { [gesture] = command } })
        );

    private void Play(double seconds) => _pipeline.Push(SimulatedRecordings.Record(_person, seconds));

    private void Do(params string[] labels)
    {
        Array.ForEach(labels, label => _person.Perform(label, delaySeconds: 1.2));
        while (!_person.IsIdle)
        {
            Play(0.1);
        }
        Play(1);
    }
}
