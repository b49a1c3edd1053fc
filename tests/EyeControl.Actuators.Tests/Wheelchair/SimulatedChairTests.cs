using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Practice;

namespace EyeControl.Actuators.Tests.Wheelchair;

public sealed class SimulatedChairTests : IDisposable
{
    private readonly SimulatedChair _chair = new();
    private readonly ChairRig _rig;

    public SimulatedChairTests() => _rig = new ChairRig(chair: _chair).Make(ChairRig.ArmWithFour);

    [Fact]
    public void Stopping_RollsOnALittle()
    {
        _rig.Make("down down").Wait(1).Make("up");
        var atStop = _chair.Run.Position;

        _rig.Wait(3);

        Assert.InRange(_chair.Run.Position.Y - atStop.Y, 0.02, 0.15);
        Assert.Equal(0, _chair.Run.MetresPerSecond);
    }

    [Fact]
    public void ThreeTurns_MakeAboutARightAngle()
    {
        for (var turn = 0; turn < 3; turn++)
        {
            _rig.Make("right right").Wait(2);
        }

        Assert.InRange(double.RadiansToDegrees(_chair.Run.HeadingRadians), -3, 3);
    }

    [Fact]
    public void Wall_CountsABumpAndDisarms_AndTheChairCanDriveAway()
    {
        _rig.Make("left right down").Wait(2.5).Make("left right down").Wait(3);
        Assert.Equal((ChairEvent.Disarmed, "rear_obstacle"), _rig.LastEvent);

        _rig.Make(ChairRig.ArmWithFour).Make("down down").Wait(5);

        Assert.Equal(1, _chair.Run.Bumps);
        Assert.True(_chair.Run.Position.Y > 1);
    }

    [Fact]
    public void PutBack_InMidDrive_DisarmsAtTheStart()
    {
        _rig.Make("down down").Wait(2);

        _chair.PutBack();
        _rig.Wait(1);

        Assert.Equal((Room.Start, false), (_chair.Run.Position, _rig.Mode.View.IsArmed));
    }

    public void Dispose() => _chair.Dispose();
}
