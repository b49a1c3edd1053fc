using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>The compiled firmware in simulated time, with a host that sends whatever a test likes.</summary>
internal sealed class FirmwareBench : IDisposable
{
    public const double FrameSeconds = 0.02;

    private readonly ChairFrames _frames = new();
    private byte _sequence;

    public FirmwareBench() => Run(0.05);

    public SimulatedUno Uno { get; } = ChairBoard.Start();

    public StatusFrame Status { get; private set; }

    /// <summary>A frame that is valid and fresh now.</summary>
    public CommandFrame Next(FrameOrder order, double left = 0, double right = 0) =>
        new(++_sequence, order, Status.Ticket, new WheelSpeeds(left, right), Status.ClockMs);

    public void Send(CommandFrame frame) => Uno.Send(ChairFrames.Encode(frame));

    public void Run(double seconds)
    {
        Uno.RunFor(seconds);
        foreach (var next in Uno.TakeReceived())
        {
            Status = _frames.Push(next) ?? Status;
        }
    }

    public void Repeat(double seconds, Action send)
    {
        for (var frame = 0; frame < Math.Round(seconds / FrameSeconds); frame++)
        {
            send();
            Run(FrameSeconds);
        }
    }

    public void Arm() => Repeat(0.06, () => Send(Next(FrameOrder.Arm)));

    public void Drive(double seconds, double left = 0.3, double right = 0.3) =>
        Repeat(seconds, () => Send(Next(FrameOrder.Drive, left, right)));

    /// <summary>Arms and drives off. Returns the last frame, which has only just been sent.</summary>
    public CommandFrame GetMoving(double speed = 0.3)
    {
        Arm();
        Drive(0.12, speed, speed);
        Assert.True(Uno.IsDriving());
        var last = Next(FrameOrder.Drive, speed, speed);
        Send(last);
        return last;
    }

    /// <summary>Checks that the motors were cut in time, and that valid frames cannot start them again.</summary>
    public void AssertStoppedForGood(StopReason reason, double sinceSeconds, double withinSeconds)
    {
        Drive(0.2);
        var delaySeconds = Uno.LastMotorChange() - sinceSeconds;
        TestContext.Current.TestOutputHelper?.WriteLine($"Motors off after {delaySeconds * 1000:0.00} ms.");
        Assert.True(Uno.IsBraked());
        Assert.InRange(delaySeconds, 0, withinSeconds);
        Assert.Equal((false, reason), (Status.IsArmed, Status.Reason));
        Assert.Equal(0, Uno.Output(ChairBoard.ArmedLamp));
    }

    public void Dispose() => Uno.Dispose();
}
