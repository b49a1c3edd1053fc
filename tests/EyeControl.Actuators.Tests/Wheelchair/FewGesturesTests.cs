using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Detection.Gestures;
using static EyeControl.Actuators.Tests.Wheelchair.ChairRig;

namespace EyeControl.Actuators.Tests.Wheelchair;

public sealed class FewGesturesTests
{
    [Theory]
    [InlineData("right left", 0.15, 0.15)]
    [InlineData("right left right right right right right right", 0.15, 0.15)]
    [InlineData("left left", -0.1, 0.1)]
    [InlineData("right right", 0.1, -0.1)]
    [InlineData("left right left", -0.15, -0.15)]
    [InlineData("left right right right right left", 0.3, 0.3)]
    public void LeftAndRightOnly_Drive_AndLeftAlwaysStops(string gestures, double left, double right)
    {
        var rig = new ChairRig("left right").Make(ArmWithTwo).Make(gestures);
        Assert.Equal(new WheelSpeeds(left, right), rig.Speeds);

        Assert.Equal((ChairEvent.Stopped, "gesture"), rig.Make("left").LastEvent);
    }

    [Fact]
    public void LeftRightAndEyebrows_BothGlancesSteer() =>
        Assert.Equal(
            new WheelSpeeds(0.07, 0.15),
            new ChairRig("left right frontalis").Make(ArmWithTwo).Make("right left left").Speeds
        );

    [Fact]
    public void UpAndDownOnly_DownTakesThePlaceOfLeft()
    {
        var rig = new ChairRig("up down").Make("down up up down up down down up up down");

        Assert.Equal(new WheelSpeeds(0.15, 0.15), rig.Speeds);
        Assert.True(rig.Make("down").Speeds.IsStill);
    }

    [Fact]
    public void OneGesture_ArmsAndDrivesByScanning_AndStopsWithoutRestarting()
    {
        var rig = new ChairRig("frontalis");

        Scan(rig, ArmWithTwo + " right left");
        Assert.Equal(new WheelSpeeds(0.15, 0.15), rig.Speeds);
        Scan(rig, "left left left");

        Assert.Equal((ChairEvent.Stopped, "eyebrows_raised"), rig.LastEvent);
    }

    [Fact]
    public void OneGesture_ReachesTheMenu()
    {
        var rig = new ChairRig("frontalis");

        Scan(rig, "left left right right left");

        Assert.Equal(ModeKind.Menu, rig.Controller.Mode);
    }

    [Fact]
    public void NoUsableGesture_ShowsNothingAndArmsNothing()
    {
        var rig = new ChairRig("").Make(ArmWithFour);

        Assert.Empty(rig.Controller.View.Hints);
        Assert.Empty(rig.History);
    }

    // The first choice is highlighted at once, and the second two seconds later.
    private static void Scan(ChairRig rig, string keys)
    {
        foreach (var key in Parse(keys))
        {
            rig.Wait(key == Gesture.Left ? 0.3 : 2.3);
            rig.Controller.OnReflex(Reflex.EyebrowsRaised, rig.Now);
            rig.Make("frontalis", restSeconds: 0);
        }
    }
}
