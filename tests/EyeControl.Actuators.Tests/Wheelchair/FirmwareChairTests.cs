using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>The mode, its back end and the compiled firmware in lockstep, all in simulated time.</summary>
public sealed class FirmwareChairTests : IDisposable
{
    private readonly SimulatedUno _uno = ChairBoard.Start();
    private readonly Wire _wire;
    private readonly ChairRig _rig;

    public FirmwareChairTests()
    {
        _wire = new Wire(_uno);
        _rig = new ChairRig(chair: new FirmwareChair(_wire, _wire))
        {
            Ticked = () => _wire.Run(Controller.TickSeconds),
        };
    }

    [Fact]
    public void Driving_ReachesThePins_AndAReflexBrakes()
    {
        _rig.Make(ChairRig.ArmWithFour).Make("left left").Wait(0.5);
        Assert.Equal(
            (25, 255, 25, 0),
            (
                _uno.Output(ChairBoard.LeftPwm),
                _uno.Output(ChairBoard.LeftReverse),
                _uno.Output(ChairBoard.RightPwm),
                _uno.Output(ChairBoard.RightReverse)
            )
        );

        _rig.Controller.OnReflex(Reflex.EyebrowsRaised, _rig.Now);
        _rig.Wait(0.1);

        Assert.Equal((true, true), (_uno.IsBraked(), _rig.Mode.View.IsArmed));
    }

    [Theory]
    [InlineData("samples stop", "keep_alive_missed", 0.21)]
    [InlineData("commands delayed", "keep_alive_missed", 0.21)]
    [InlineData("return wire cut", "no_answer", 0.28)]
    [InlineData("power returns", "restarted", 0.001)]
    [InlineData("obstacle", "front_obstacle", 0.002)]
    public void Fault_DisarmsBothEnds_UntilTheUserArmsAgain(string fault, string reason, double withinSeconds)
    {
        _rig.Make(ChairRig.ArmWithFour).Make("down down").Wait(0.4);
        Assert.True(_uno.IsDriving());
        var since = _uno.Seconds;

        _wire.DelaySeconds = fault == "commands delayed" ? 0.16 : 0;
        _wire.IsReturnCut = fault == "return wire cut";
        _uno.SetPin(ChairBoard.FrontObstacle, high: fault == "obstacle");
        if (fault == "power returns")
        {
            _uno.Reset();
        }
        _wire.Run(fault == "samples stop" ? 0.3 : 0);
        _rig.Wait(0.4);
        (_wire.DelaySeconds, _wire.IsReturnCut) = (0, false);
        _uno.SetPin(ChairBoard.FrontObstacle, high: false);
        _rig.Make("down down");

        Assert.True(_uno.IsBraked());
        Assert.InRange(_uno.LastMotorChange() - since, 0, withinSeconds);
        Assert.Equal((ChairEvent.Disarmed, reason), _rig.LastEvent);
        _rig.Wait(3).Make(ChairRig.ArmWithFour).Make("down down").Wait(0.1);
        Assert.True(_uno.IsDriving());
    }

    [Fact]
    public void StopSwitchOpen_ArmingIsRefusedWithTheReason()
    {
        _uno.SetPin(ChairBoard.StopSwitch, high: null);

        Assert.Equal((ChairEvent.Refused, "stop_switch"), _rig.Make(ChairRig.ArmWithFour).LastEvent);
        Assert.Contains("stop switch", _rig.Controller.View.Prompt, StringComparison.Ordinal);
    }

    [Fact]
    public void PortThatIsNoChair_IsNeverWrittenTo()
    {
        _wire.IsReturnCut = true;

        Assert.Equal((ChairEvent.Refused, "no_answer"), _rig.Make(ChairRig.ArmWithFour).LastEvent);
        _rig.Controller.Pause();
        Assert.Equal(0, _wire.PostCount);
    }

    [Fact]
    public void ChairThatNeverConfirms_IsGivenUp()
    {
        _wire.DelaySeconds = 10;

        Assert.Equal((ChairEvent.Disarmed, "no_answer"), _rig.Make(ChairRig.ArmWithFour).Wait(0.6).LastEvent);
    }

    public void Dispose() => _uno.Dispose();

    /// <summary>The cable, and a clock that shows the chip's time.</summary>
    private sealed class Wire(SimulatedUno uno) : TimeProvider, IChairPort
    {
        private readonly Queue<(double Seconds, byte[] Bytes)> _underWay = [];

        public event Action<ReadOnlySpan<byte>>? Received;

        public bool IsConnected => true;

        public bool HasLapsed => false;

        public double DelaySeconds { get; set; }

        public bool IsReturnCut { get; set; }

        public int PostCount { get; private set; }

        public override long GetTimestamp() => (long)(uno.Seconds * TimestampFrequency);

        public void Post(byte[] bytes, long? deadline = null)
        {
            PostCount++;
            _underWay.Enqueue((uno.Seconds, bytes));
        }

        public void Run(double seconds)
        {
            while (_underWay.TryPeek(out var next) && next.Seconds + DelaySeconds <= uno.Seconds)
            {
                uno.Send(_underWay.Dequeue().Bytes);
            }
            uno.RunFor(seconds);
            var answer = uno.TakeReceived();
            Received?.Invoke(IsReturnCut ? [] : answer);
        }

        public void Dispose() { }
    }
}
