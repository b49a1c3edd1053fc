using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Tests.Modes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Pointing;

public class CursorModeTests
{
    private static readonly ControlSettings Gliding = new() { Pointing = PointingStyle.Glide };
    private static readonly ScreenLayout MixedScreens = new([
        new(new(0, 0, 3840, 2160), Scale: 2),
        new(new(-1280, -700, 1280, 1024)),
    ]);

    [Theory]
    [InlineData("left", -1, 0)]
    [InlineData("right", 1, 0)]
    [InlineData("up", 0, -1)]
    [InlineData("down", 0, 1)]
    public void Glance_AnySetWithItsOppositeInEitherStyle_MovesThePointerThatWayAtOnce(
        string glance,
        int right,
        int down
    )
    {
        var pair = right == 0 ? GestureSets.Vertical : GestureSets.Sideways;
        foreach (var gestures in GestureSets.Every.Where(set => set.Contains(pair)))
        {
            foreach (var settings in new[] { new(), Gliding })
            {
                var move = Assert.Single(new Person(gestures, settings: settings).Do(glance).All<MoveAction>());
                Assert.True((move.X - 960) * right + (move.Y - 540) * down > 0, $"{gestures}: {move}");
            }
        }
    }

    [Fact]
    public void Zoom_NarrowedWidenedAndClicked_ClicksWithoutMovingAndStartsOver()
    {
        var person = new Person().Do("left up long_blink frontalis");
        Assert.Equal(
            [
                new MoveAction(240, 540),
                new MoveAction(240, 135),
                new MoveAction(240, 540),
                new ClickAction(PointerButton.Left, 240, 540),
            ],
            person.Actions
        );
        Assert.Equal(0, person.View.Zoom?.Depth);
    }

    [Fact]
    public void Zoom_LongRest_StartsOverWithoutMoving()
    {
        var person = new Person(GestureSets.Glances).Do("left left").Rest(16);
        Assert.Equal((0, 2), (person.View.Zoom?.Depth, person.Actions.Count()));
    }

    [Fact]
    public void Zoom_AtItsFinest_NudgesByAFewPixels()
    {
        var person = new Person().Do("up down up down up down up down");
        var (x, y) = person.Controller.Pointer;
        Assert.Equal(new MoveAction(x + 4, y), person.Do("right").Actions.Last());
    }

    [Fact]
    public void Zoom_EverySetOfGestures_ReachesCornersAndASixteenPixelTarget()
    {
        foreach (var gestures in GestureSets.Every)
        {
            foreach (var target in new PixelPoint[] { new(0, 0), new(1919, 1079), new(1201, 333) })
            {
                var person = new Person(gestures);
                person.Reach(new ClickGoal(target));
                var click = Assert.Single(person.All<ClickAction>());
                Assert.InRange(target.DistanceTo(new(click.X, click.Y)), 0, 8);
            }
        }
    }

    [Theory]
    [InlineData(-1279, -699, false)]
    [InlineData(-5, 300, false)]
    [InlineData(3800, 2100, false)]
    [InlineData(-600, 100, true)]
    public void Pointing_MixedScreensWithNegativeOrigin_ReachesEachAndNeverTheGaps(int x, int y, bool glides)
    {
        var person = new Person(settings: glides ? Gliding : null).Do("left");
        person.Controller.SetScreens(MixedScreens);
        person.Log.Clear();
        person.Reach(new ClickGoal(new(x, y)));
        Assert.All(person.All<MoveAction>(), move =>
            Assert.Equal(new(move.X, move.Y), MixedScreens.Nearest(new(move.X, move.Y)))
        );
    }

    [Fact]
    public void Glide_Started_SpeedsUpAndEndsAtTheEdge()
    {
        var person = new Person(settings: Gliding).Do("right");
        int[] xs = [.. Enumerable.Range(0, 3).Select(_ => person.Rest(1).Controller.Pointer.X)];
        Assert.True(xs[0] - 960 is > 0 and < 30 && xs[2] - xs[1] > 2 * (xs[1] - xs[0]));
        Assert.Equal((1919, Command.None), (person.Rest(10).Controller.Pointer.X, person.View.Glide?.Direction));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Glide_EyebrowsRaised_ClicksWhereThePointerWasBefore(bool withReflex)
    {
        var person = new Person(settings: Gliding).Do("down").Rest(2);
        var (before, onset) = (person.Controller.Pointer, person.Controller.TimeSeconds);
        if (withReflex)
        {
            person.Controller.OnReflex(Reflex.EyebrowsRaised, onset + 0.15);
        }
        person.Controller.OnGesture(new(Gesture.Frontalis, onset, 0.8, 1, onset + 1));
        Assert.Equal(new ClickAction(PointerButton.Left, before.X, before.Y), person.Rest(5).Actions.Last());
    }

    [Fact]
    public void Glide_EdgeReachedDuringTheStoppingGlance_StopsWhereThatBegan()
    {
        var person = new Person(settings: Gliding).Do("up").Rest(3.5);
        var before = person.Controller.Pointer;
        person.Do(Gesture.Down, restSeconds: 0).Rest(5);
        Assert.Contains(new MoveAction(960, 0), person.Actions);
        Assert.Equal(before, person.Controller.Pointer);
    }

    [Fact]
    public void RealMouse_MovedDuringAGlide_WinsAndIsClickedAt()
    {
        var person = new Person(settings: Gliding).Do("left").Rest(1);
        person.Controller.SetPointer(new(50, 60));
        person.Log.Clear();
        Assert.Equal([new ClickAction(PointerButton.Left, 50, 60)], person.Rest(3).Do("frontalis").Actions);
    }

    [Fact]
    public void TwoBlinksJoinedByANaturalOne_OpenTheMenuAndClickNothing()
    {
        var person = new Person(GestureSets.All, ModeKind.Cursor).Do("triple_blink");

        Assert.Equal(ModeKind.Menu, person.View.Mode);
        Assert.Empty(person.Actions.OfType<ClickAction>());
    }

    [Fact]
    public void Menu_RightThenDoubleClick_ChangesOnlyTheNextClick()
    {
        var person = new Person()
            .Choose("Right click")
            .Do("left frontalis")
            .Choose("Double click")
            .Do("frontalis frontalis");
        Assert.Equal(
            [
                new(PointerButton.Right, 240, 540),
                new(PointerButton.Left, 240, 540, 2),
                new(PointerButton.Left, 240, 540),
            ],
            person.All<ClickAction>()
        );
    }

    [Fact]
    public void Drag_PointedAndDropped_HoldsTheButtonBetween() =>
        Assert.Equal(
            [
                new ButtonAction(PointerButton.Left, true, 240, 540),
                new MoveAction(1680, 540),
                new ButtonAction(PointerButton.Left, false, 1680, 540),
            ],
            new Person().Choose("Drag").Do("left frontalis right frontalis").Actions.TakeLast(3)
        );

    [Fact]
    public void Drag_Abandoned_LetsGoByItself()
    {
        var person = new Person().Choose("Drag").Do("frontalis");
        Assert.True(person.Rest(60).IsButtonDown);
        Assert.False(person.Rest(61).IsButtonDown);
    }

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void Scroll_AnySet_GoesEachWayAndOutlastsReading(string gestures)
    {
        var person = new Person(gestures)
            .Choose("Scroll")
            .Press("Scroll down")
            .Rest(120)
            .Press("Scroll up")
            .Press("Scroll left");
        Assert.Equal([new(0, 5), new(0, -5), new(-5, 0)], person.All<ScrollAction>());
        person.GoTo(ModeKind.Keyboard);
    }

    [Fact]
    public void Scroll_WithAGlanceForEachWay_CoversThePageWithNoPanel() =>
        Assert.True(new Person().Choose("Scroll").View is { Title: "Scrolling", Board: null });

    [Fact]
    public void SecondClick_NoGestureForTheMenu_OpensItOnlyIfSoon()
    {
        var person = new Person(GestureSets.GlancesAndLongBlink).Do("long_blink").Rest(3).Do("long_blink");
        Assert.Equal(2, person.All<ClickAction>().Count());
        Assert.Equal(new ModeAction(ModeKind.Menu), person.Do("long_blink").Actions.Last());
    }

    [Fact]
    public void ClickOnly_TrackerJerkedByTheGesture_IgnoresGlancesAndClicksWhereItWas()
    {
        var person = new Person(settings: new() { ClickOnly = true }).Do("left up");
        person.Controller.SetPointer(new(100, 100));
        var onset = person.Rest(1).Controller.TimeSeconds;
        person.Rest(0.3).Controller.SetPointer(new(130, 20));
        person.Controller.OnGesture(new(Gesture.Frontalis, onset, 0.8, 1, onset + 1));
        Assert.Equal([new MoveAction(100, 100), new ClickAction(PointerButton.Left, 100, 100)], person.Actions);
    }

    [Fact]
    public void GestureKeys_Remapped_PressKeysUntilTheMenuSwitchesThemOff()
    {
        var keys = new Dictionary<Gesture, string> { [Gesture.Left] = "alt+left", [Gesture.Frontalis] = "Space" };
        var person = new Person(settings: new() { Keys = keys }).Do("frontalis left");
        Assert.Equal([new KeyAction(new("Space")), new KeyAction(new("Left", KeyModifiers.Alt))], person.Actions);
        Assert.Contains(person.View.Hints, hint => hint is { Gesture: Gesture.Left, Text: "Press Alt+Left" });
        Assert.IsType<MoveAction>(person.Rest(10).Choose("Gesture keys off").Do("left").Actions.Last());
    }
}
