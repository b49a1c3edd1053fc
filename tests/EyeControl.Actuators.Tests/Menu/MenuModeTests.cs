using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Tests.Modes;

namespace EyeControl.Actuators.Tests.Menu;

public class MenuModeTests
{
    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void Phrase_Chosen_IsSpokenAndTheMenuCloses(string gestures)
    {
        var person = new Person(gestures, ModeKind.Keyboard).Choose("I am thirsty");
        Assert.Equal([new SpeakAction("I am thirsty"), new ModeAction(ModeKind.Keyboard)], person.Actions.TakeLast(2));
    }

    [Fact]
    public void Setting_ChangedInTheMenu_AppliesAndIsHandedToTheHost()
    {
        var person = new Person().Choose("Point by gliding");
        Assert.NotNull(person.View.Glide);
        Assert.Equal(PointingStyle.Glide, Assert.Single(person.All<SettingsAction>()).Settings.Pointing);
    }

    [Theory]
    [InlineData("left frontalis frontalis")]
    [InlineData("frontalis left frontalis")]
    [InlineData("blink")]
    public void Question_NotAnsweredYes_DoesNothingAndTheMenuClosesByItself(string answer)
    {
        var person = new Person();
        person.Until(() => person.View.IsAsking, view => view.TowardMenuItem("Call for help")).Do(answer).Rest(20);
        Assert.Equal([new ModeAction(ModeKind.Menu), new ModeAction(ModeKind.Cursor)], person.Actions);
    }

    [Fact]
    public void Menu_WithoutAChair_OffersNone()
    {
        var person = new Person(mode: ModeKind.Menu);
        Assert.Null(person.View.CommandToward("Wheelchair"));
        person.Controller.SetMode(ModeKind.Wheelchair);
        Assert.Equal(ModeKind.Menu, person.Controller.Mode);
    }

    [Fact]
    public void Scanning_GestureDecidedAfterTheHighlightMoved_ChoosesWhatItShowedAtTheOnset()
    {
        var person = new Person(GestureSets.Brow);
        person.Until(() => person.View.Hints.Single(hint => hint.IsHighlighted).Text == "Zoom left", _ => null);
        var restSeconds = (person.View.Scan?.UntilSeconds ?? 0) - person.Controller.TimeSeconds - 0.1;
        Assert.Equal([new MoveAction(240, 540)], person.Do(person.Gestures[0], restSeconds).Actions);
    }

    [Fact]
    public void Scanning_LeftAlone_FallsSilent() =>
        Assert.InRange(new Person(GestureSets.Brow).Rest(600).Log.Count, 1, 12);
}
