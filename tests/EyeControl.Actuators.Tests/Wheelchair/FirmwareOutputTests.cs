using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;
using static EyeControl.TestSupport.ChairBoard;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>The firmware's switches, watchdog and limits, which hold whatever the computer asks.</summary>
public sealed class FirmwareOutputTests : IDisposable
{
    private const double SwitchSeconds = 0.002;

    private readonly FirmwareBench _bench = new();

    private SimulatedUno Uno => _bench.Uno;

    [Theory]
    [InlineData(StopSwitch, 0.3, nameof(StopReason.StopSwitch))]
    [InlineData(FrontObstacle, 0.3, nameof(StopReason.FrontObstacle))]
    [InlineData(RearObstacle, -0.3, nameof(StopReason.RearObstacle))]
    public void Contact_OpensBrieflyInAFloodOfBytes_StopsAndReleasingResumesNothing(
        int pin,
        double speed,
        string reason
    )
    {
        _bench.GetMoving(speed);
        Uno.Send(new byte[300]);
        _bench.Run(0.005);
        var since = Uno.Seconds;

        Uno.SetPin(pin, high: null);
        _bench.Run(SwitchSeconds);
        Uno.SetPin(pin, high: false);

        _bench.AssertStoppedForGood(Enum.Parse<StopReason>(reason), since, SwitchSeconds);
    }

    [Fact]
    public void StopSwitch_Open_RefusesArmingEvenOnceItCloses()
    {
        Uno.SetPin(StopSwitch, high: null);
        var ticket = _bench.Status.Ticket;
        _bench.Arm();
        Assert.Equal(ChairConditions.StopSwitchOpen, _bench.Status.Conditions);

        Uno.SetPin(StopSwitch, high: false);
        _bench.Repeat(0.1, () => _bench.Send(_bench.Next(FrameOrder.Arm) with { Ticket = ticket }));
        _bench.Drive(0.1);

        Assert.Empty(Uno.Changes);
    }

    [Fact]
    public void ObstacleInFront_AllowsReversingButNoTurn()
    {
        Uno.SetPin(FrontObstacle, high: null);
        _bench.Arm();
        _bench.Drive(0.1, -0.1, 0.1);
        Assert.Equal((0, StopReason.FrontObstacle), (Uno.LastMotorChange(), _bench.Status.Reason));

        _bench.GetMoving(-0.2);

        Assert.Equal((255, 255), (Uno.Output(LeftReverse), Uno.Output(RightReverse)));
    }

    [Fact]
    public void Hang_TheWatchdogCutsTheMotors()
    {
        _bench.GetMoving();
        _bench.Run(0.01);
        Assert.Empty(Uno.Resets);
        var since = Uno.Seconds;

        Uno.Hang();

        _bench.AssertStoppedForGood(StopReason.Restarted, since, 0.02);
        Assert.Single(Uno.Resets);
    }

    [Fact]
    public void PowerReturns_StaysDisarmedUntilArmedAgain()
    {
        _bench.GetMoving();
        _bench.Run(0.01);
        var since = Uno.Seconds;

        Uno.Reset();

        _bench.AssertStoppedForGood(StopReason.Restarted, since, 0.001);
        _bench.GetMoving();
    }

    [Fact]
    public void FullPowerAsked_IsLimitedInSpeedAndAcceleration()
    {
        _bench.Arm();
        var since = Uno.Seconds;

        _bench.Drive(1.4, 1, 0.5);

        Assert.Equal((153, 76), (Uno.Output(LeftPwm), Uno.Output(RightPwm)));
        Assert.Equal(new WheelSpeeds(0.6, 0.3), _bench.Status.Speeds);
        Assert.All(Uno.Changes.Where(change => change.Pin == LeftPwm), change =>
            Assert.True(change.Level / 255.0 <= 0.5 * (change.Seconds - since) + 0.01)
        );
    }

    [Fact]
    public void Reversal_PassesThroughRestAndIsLimited()
    {
        _bench.GetMoving();

        _bench.Drive(0.8, -1, -1);

        Assert.Equal((76, 255), (Uno.Output(LeftPwm), Uno.Output(LeftReverse)));
        var beforeFlip = Uno.Changes.TakeWhile(change => change.Pin != LeftReverse);
        Assert.Equal(0, beforeFlip.Last(change => change.Pin == LeftPwm).Level);
    }

    [Fact]
    public void Brake_IsReleasedOnlyWhileDriving()
    {
        _bench.Arm();
        Assert.Equal((true, 255), (Uno.IsBraked(), Uno.Output(ArmedLamp)));
        _bench.Drive(0.2);
        Assert.Equal(255, Uno.Output(BrakeRelease));

        _bench.Drive(0.1, 0, 0);

        Assert.Equal((true, true), (Uno.IsBraked(), _bench.Status.IsArmed));
    }

    public void Dispose() => _bench.Dispose();
}
