using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;
using static EyeControl.Actuators.Tests.Wheelchair.ChairRig;

namespace EyeControl.Actuators.Tests.Wheelchair;

public sealed class WheelchairModeTests
{
    [Theory]
    [InlineData("down down", 0.15, 0.15, 4)]
    [InlineData("left right down", -0.15, -0.15, 2)]
    [InlineData("left left", -0.1, 0.1, 1)]
    [InlineData("right right", 0.1, -0.1, 1)]
    [InlineData("down down down down", 0.15, 0.15, 4)]
    [InlineData("left left left", -0.1, 0.1, 1)]
    [InlineData("right down down", 0.15, 0.15, 4)]
    [InlineData("down blink down", 0.15, 0.15, 4)]
    [InlineData("right left down down down", 0.3, 0.3, 4)]
    [InlineData("right left down right left down right left down down down", 0.45, 0.45, 4)]
    [InlineData("right left down right left down left right down", -0.15, -0.15, 2)]
    [InlineData("right left down left right left left right left down down", 0.15, 0.15, 4)]
    public void Movement_EndsByItself(string gestures, double left, double right, double seconds)
    {
        var rig = Armed().Make(gestures);

        Assert.Equal(new WheelSpeeds(left, right), rig.Wait(seconds - 0.05).Speeds);
        Assert.True(rig.Wait(0.06).Speeds.IsStill);
        Assert.Equal((ChairEvent.Stopped, "time_up"), rig.LastEvent);
    }

    [Fact]
    public void Veer_SlowsTheInnerWheelAndThenStraightens()
    {
        var rig = Armed().Make("down down left");

        Assert.Equal(new WheelSpeeds(0.07, 0.15), rig.Speeds);
        Assert.Equal(new WheelSpeeds(0.15, 0.15), rig.Wait(1).Speeds);
    }

    [Theory]
    [InlineData("left right up down right right")]
    [InlineData("up left right up down right left")]
    [InlineData("left right up long_blink down right left")]
    [InlineData("left right up down right")]
    public void Arming_NotExactlyTheSequence_DoesNotArm(string gestures) =>
        Assert.False(new ChairRig().Make(gestures).Mode.View.IsArmed);

    [Fact]
    public void Arming_TooSlowOrDoubtful_DoesNotArmButCanBeTriedAgain()
    {
        var rig = new ChairRig().Make(ArmWithFour, restSeconds: 2.6).Wait(3).Make(ArmWithFour, confidence: 0.3);
        Assert.Empty(rig.History);

        Assert.True(rig.Wait(3).Make(ArmWithFour).Mode.View.IsArmed);
    }

    [Theory]
    [InlineData("up")]
    [InlineData("up up up up up")]
    [InlineData("long_blink down down")]
    [InlineData("frontalis")]
    [InlineData("double_blink")]
    public void StopGesture_HoweverOftenRepeated_OnlyStops(string gestures)
    {
        var rig = Armed().Make("down down").Make(gestures);

        Assert.True(rig.Speeds.IsStill);
        Assert.Equal((ChairEvent.Stopped, "gesture"), rig.LastEvent);
    }

    [Fact]
    public void DoubtfulRenewal_Stops() =>
        Assert.True(Armed().Make("down down").Make("down", confidence: 0.3).Speeds.IsStill);

    [Fact]
    public void Reflex_StopsAtOnce_AndWhatItIsTakenForRestartsNothing()
    {
        var rig = Armed().Make("down down");

        rig.Controller.OnReflex(Reflex.EyesShut, rig.Now + 0.001);
        Assert.True(rig.Speeds.IsStill);
        // At worst the lids' fall is taken for the glance that drives, and so, seconds later, is their opening.
        rig.Make("down", restSeconds: 0).Make("down", restSeconds: 2).Wait(5);

        Assert.Equal((ChairEvent.Stopped, "eyes_shut"), rig.LastEvent);
        Assert.False(rig.Make("down down").Speeds.IsStill);
    }

    [Fact]
    public void Reflex_BeforeTheConfirmationIsDecided_CancelsIt()
    {
        var rig = Armed().Make("down");
        var onset = rig.Wait(0.3).Now;

        rig.Controller.OnReflex(Reflex.EyebrowsRaised, onset + 0.55);
        rig.Controller.OnGesture(new GestureEvent(Gesture.Down, onset, 0.5, 1, onset + 0.7));

        Assert.True(rig.Wait(0.1).Speeds.IsStill);
    }

    [Theory]
    [InlineData("bad signal", "interrupted")]
    [InlineData("late signal", "interrupted")]
    [InlineData("rescue", "interrupted")]
    [InlineData("exit", "interrupted")]
    [InlineData("pause", "mode_left")]
    [InlineData("button", "caregiver")]
    [InlineData("settings", "settings_changed")]
    public void Interruption_DisarmsAndItsEndResumesNothing(string what, string reason)
    {
        var rig = Armed().Make("right left down down down");
        var loose = new SignalStatus([new ChannelQuality(0, SignalFault.Loose, "An electrode is loose.")]);
        Action interrupt = what switch
        {
            "bad signal" => () => rig.Controller.OnSignalStatus(loose, rig.Now),
            "late signal" => () => rig.Controller.OnSignalLost("Samples are late."),
            "rescue" => () => rig.Controller.OnRescue(rig.Now),
            "exit" => rig.Controller.ReleaseAll,
            "pause" => rig.Controller.Pause,
            "button" => rig.Mode.RequestStop,
            _ => () => rig.Mode.Apply(new ChairSettings { SpeedCeiling = 0.6 }),
        };

        interrupt();
        Assert.True(rig.Wait(Controller.TickSeconds).Speeds.IsStill);
        rig.Controller.OnSignalStatus(SignalStatus.Good, rig.Now);
        rig.Controller.OnSignalRestored();
        rig.Controller.Pause();
        rig.Controller.SetMode(ModeKind.Wheelchair);

        Assert.Equal((ChairEvent.Disarmed, reason), rig.Make("down down").LastEvent);
        // A rescue's offer to recalibrate has to lapse first.
        var view = rig.Wait(30).Make(ArmWithFour).Mode.View;
        Assert.Equal((true, 1), (view.IsArmed, view.Level));
    }

    [Fact]
    public void Idleness_Disarms_AndStrayGlancesDoNotPostponeIt()
    {
        var rig = Armed().Make("left up right down left", restSeconds: 5);
        Assert.True(rig.Mode.View.IsArmed);

        Assert.Equal((ChairEvent.Disarmed, "idle"), rig.Wait(2).LastEvent);
    }

    [Fact]
    public void Finishing_DisarmsAndLeadsToTheMenu()
    {
        var rig = Armed().Make("right left right");
        Assert.Equal((ChairEvent.Disarmed, "finished"), rig.LastEvent);

        Assert.Equal(ModeKind.Menu, rig.Make("left left right right left").Controller.Mode);
    }

    [Fact]
    public void Hints_SayWhatEachGestureDoesNext()
    {
        var rig = new ChairRig().Make("left right");
        Assert.Equal(
            ("Arm the chair", 2),
            rig.Controller.View.Sequences.Select(each => (each.Text, each.DoneCount)).First()
        );

        rig.Make("up down right left down");
        Assert.Equal("Forward", rig.Controller.View.Hints.Single(hint => hint.Gesture == Gesture.Down).Text);

        Assert.Equal(
            ["Veer left", "Veer right", "Stop", "Keep going", "Stop", "Stop"],
            rig.Make("down").Controller.View.Hints.Select(hint => hint.Text)
        );
    }

    private static ChairRig Armed()
    {
        var rig = new ChairRig().Make(ArmWithFour);
        Assert.Equal((ChairEvent.Armed, "gesture"), rig.LastEvent);
        return rig;
    }
}
