using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Actuators.Tests.Modes;

public class ControllerTests
{
    private static readonly SignalStatus Loose = new([new(0, SignalFault.Loose, "The left electrode is loose.")]);

    [Fact]
    public void Paused_SingleGesturesTimeAndFaults_GiveNoOutputOfAnyKind()
    {
        var person = new Person(mode: ModeKind.Paused).Do(GestureSets.All).Do(GestureSets.All).Rest(1800);
        person.Controller.OnReflex(Reflex.EyesShut, 2000);
        person.Controller.OnSignalStatus(Loose, 2001);
        person.Controller.Apply(new() { Pointing = PointingStyle.Glide }, person.Gestures);
        Assert.Empty(person.Rest(60).Log);
    }

    [Fact]
    public void Paused_EverySetOfGestures_WakesAndCallsForHelpByTheSequencesShown()
    {
        foreach (var gestures in GestureSets.Every)
        {
            Assert.Equal(
                [new ModeAction(ModeKind.Cursor)],
                new Person(gestures, ModeKind.Paused).Do(SequencePurpose.Wake).Actions
            );
            Assert.Equal(
                [new HelpAction(true)],
                new Person(gestures, ModeKind.Paused).Do(SequencePurpose.Help).Actions
            );
        }
    }

    [Theory]
    [InlineData("frontalis left blink right blink frontalis", true)]
    [InlineData("frontalis left frontalis left right frontalis", true)]
    [InlineData("frontalis left up right frontalis", false)]
    public void Wake_AmongOtherGestures_SurvivesOnlyBlinksAndFalseStarts(string made, bool wakes)
    {
        var person = new Person(mode: ModeKind.Paused);
        Array.ForEach(GestureSets.Parse(made), gesture => person.Do(gesture, restSeconds: 0.3));
        Assert.Equal(wakes, person.Controller.Mode == ModeKind.Cursor);
    }

    [Fact]
    public void Wake_TooLongARest_ShowsProgressAndThenStartsOver()
    {
        var person = new Person(mode: ModeKind.Paused).Do("frontalis left");
        Assert.Equal(2, person.View.Sequences[0].DoneCount);
        Assert.Equal(0, person.Rest(5).View.Sequences[0].DoneCount);
        Assert.Empty(person.Do("right frontalis").Log);
    }

    [Theory]
    [InlineData(nameof(ModeKind.Cursor))]
    [InlineData(nameof(ModeKind.Keyboard))]
    [InlineData(nameof(ModeKind.Menu))]
    public void HelpSequence_InAnActiveMode_CallsAndChangesNothingElse(string mode)
    {
        var person = new Person(mode: Enum.Parse<ModeKind>(mode)).Do(SequencePurpose.Help);
        Assert.True(person.View.IsCallingForHelp);
        Assert.Equal(
            (mode, "", new PixelPoint(960, 540)),
            (person.Controller.Mode.ToString(), person.Typed, person.Controller.Pointer)
        );
    }

    [Fact]
    public void Help_CalledTwice_SoundsUntilTheCaregiverOrTheMenuEndsIt()
    {
        var person = new Person().Do(SequencePurpose.Help).Do(SequencePurpose.Help).Rest(3600);
        Assert.True(person.Controller.IsCallingForHelp);
        Assert.False(person.Choose("Stop the alarm").Controller.IsCallingForHelp);
        person.Do(SequencePurpose.Help).Controller.TogglePause();
        Assert.Equal([true, true, false, true, false], person.All<HelpAction>().Select(help => help.IsCalling));
    }

    [Fact]
    public void BadSignal_Gestures_DoNothingButCallForHelp()
    {
        var person = new Person();
        person.Controller.OnSignalStatus(Loose, 1);
        person.Do("left frontalis").Do(SequencePurpose.Help);
        Assert.Equal([new HelpAction(true)], person.Actions);
        Assert.Equal((false, Loose.Reason), (person.View.IsSignalUsable, person.View.Notice));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(60, 2)]
    public void BadSignal_ShortOrLong_SoundsOnlyWhenLong(double seconds, int soundCount)
    {
        var person = new Person();
        person.Controller.OnSignalStatus(Loose, 1);
        person.Controller.OnSignalStatus(SignalStatus.Good, 1 + seconds);
        Assert.Equal(
            new[] { SoundCue.Fault, SoundCue.Recovered }[..soundCount],
            person.Rest(1).All<SoundAction>().Select(sound => sound.Cue)
        );
    }

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void Recalibration_FromTheMenu_IsConfirmedAndReturnsControl(string gestures)
    {
        var person = new Person(gestures).Choose("Recalibrate");
        Assert.IsType<RecalibrateAction>(person.Actions.Last());
        var actionCount = person.Log.Count;
        Assert.Equal(actionCount, person.Do(gestures).Do(gestures).Log.Count);
        person.Controller.EndCalibration();
        Assert.Equal(ModeKind.Cursor, person.Controller.Mode);
    }

    [Theory]
    [InlineData(nameof(ModeKind.Paused))]
    [InlineData(nameof(ModeKind.Cursor))]
    [InlineData(nameof(ModeKind.Keyboard))]
    [InlineData(nameof(ModeKind.Menu))]
    public void Rescues_WithEveryOtherGestureWrong_OfferThenRecalibrateThenCallForHelp(string mode)
    {
        var person = new Person(mode: Enum.Parse<ModeKind>(mode));
        person.Controller.OnRescue(5);
        Assert.True(person.View.IsAsking);
        Assert.Empty(person.Do("right left frontalis down").Actions);
        person.Controller.OnRescue(15);
        Assert.IsType<RecalibrateAction>(person.Actions.Last());
        person.Controller.OnRescue(25);
        Assert.Equal(new HelpAction(true), person.Actions.Last());
    }

    [Fact]
    public void Rescue_NotRepeated_LapsesAndGivesTheGesturesBack()
    {
        var person = new Person();
        person.Controller.OnRescue(5);
        Assert.IsType<MoveAction>(Assert.Single(person.Rest(30).Do("left").Actions));
    }

    [Fact]
    public void Recalibration_HostNeverReportsTheEnd_ReturnsControlAnyway() =>
        Assert.Equal(ModeKind.Cursor, new Person().Choose("Recalibrate").Rest(601).Controller.Mode);

    [Fact]
    public void CaregiverPause_DuringARecalibration_HoldsAfterIt()
    {
        var controller = new Person().Choose("Recalibrate").Controller;
        controller.TogglePause();
        controller.EndCalibration();
        Assert.Equal(ModeKind.Paused, controller.Mode);
        controller.TogglePause();
        Assert.Equal(ModeKind.Cursor, controller.Mode);
    }

    [Fact]
    public void Sounds_OnOrOff_FollowEachGestureAndModeChange()
    {
        Assert.Equal(
            [SoundCue.Left, SoundCue.Menu, SoundCue.DoubleBlink],
            new Person().Do("left blink double_blink").All<SoundAction>().Select(sound => sound.Cue)
        );
        Assert.Empty(new Person(settings: new() { Sounds = false }).Do("left double_blink").All<SoundAction>());
    }

    [Fact]
    public void View_NothingChanged_IsTheSameInstance()
    {
        var person = new Person().Do("left");
        Assert.Same(person.View, person.Do("blink").Rest(2).View);
    }
}
