using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>What the firmware makes of the bytes it is sent.</summary>
public sealed class FirmwareLinkTests : IDisposable
{
    private const double TimeoutSeconds = 0.205;

    private readonly FirmwareBench _bench = new();

    [Fact]
    public void Command_MatchesTheDocumentedExample() =>
        Assert.Equal(
            "EC480702020F0FE8030000DEFF",
            Convert.ToHexString(ChairFrames.Encode(new(7, FrameOrder.Drive, 2, new WheelSpeeds(0.15, 0.15), 1000)))
        );

    [Fact]
    public void PowerOn_DriveFramesAlone_MoveNothing()
    {
        _bench.Drive(0.3);

        Assert.Empty(_bench.Uno.Changes);
        Assert.Equal((ChairFrames.Version, StopReason.Restarted), (_bench.Status.Version, _bench.Status.Reason));
    }

    [Fact]
    public void Frames_AreAcknowledgedAcrossTheSequencesWrap()
    {
        _bench.Send(_bench.Next(FrameOrder.Arm) with { Sequence = 254 });
        foreach (var sequence in new byte[] { 255, 0, 5 })
        {
            _bench.Send(_bench.Next(FrameOrder.Drive) with { Sequence = sequence });
            _bench.Run(0.03);

            Assert.Equal((true, sequence), (_bench.Status.IsArmed, _bench.Status.Acknowledged));
        }
    }

    [Fact]
    public void Silence_StopsAfter200Milliseconds()
    {
        _bench.GetMoving();
        var since = _bench.Uno.Seconds;

        _bench.Run(0.19);
        Assert.True(_bench.Uno.IsDriving());
        _bench.Run(0.05);

        _bench.AssertStoppedForGood(StopReason.KeepAliveMissed, since, TimeoutSeconds);
    }

    [Theory]
    [InlineData("corrupt")]
    [InlineData("short")]
    [InlineData("repeated")]
    [InlineData("out of order")]
    [InlineData("late")]
    [InlineData("from the future")]
    [InlineData("old ticket")]
    [InlineData("noise")]
    public void BadFrames_RenewNothing(string kind)
    {
        var last = _bench.GetMoving();
        var since = _bench.Uno.Seconds;
        var random = new Random(1);

        _bench.Repeat(0.3, () => _bench.Uno.Send(Spoil(_bench.Next(FrameOrder.Drive, 0.3, 0.3))));

        _bench.AssertStoppedForGood(StopReason.KeepAliveMissed, since, TimeoutSeconds);

        byte[] Spoil(CommandFrame good)
        {
            var bytes = ChairFrames.Encode(good);
            var at = good.Sequence % bytes.Length;
            return kind switch
            {
                "corrupt" => [.. bytes[..at], (byte)(bytes[at] ^ (1 << random.Next(8))), .. bytes[(at + 1)..]],
                "short" => [.. bytes[..at], .. bytes[(at + 1)..]],
                "repeated" => ChairFrames.Encode(good with { Sequence = last.Sequence }),
                "out of order" => ChairFrames.Encode(
                    good with
                    {
                        Sequence = (byte)(2 * last.Sequence - good.Sequence),
                    }
                ),
                "late" => ChairFrames.Encode(good with { EchoedClockMs = good.EchoedClockMs - 150 }),
                "from the future" => ChairFrames.Encode(good with { EchoedClockMs = good.EchoedClockMs + 65536 }),
                "old ticket" => ChairFrames.Encode(good with { Ticket = (byte)(good.Ticket - 1) }),
                _ => [.. Enumerable.Range(0, 200).Select(_ => (byte)random.Next(256))],
            };
        }
    }

    [Fact]
    public void DamagedFrame_DoesNotCostTheNextOne()
    {
        _bench.GetMoving();

        _bench.Repeat(0.4, () =>
        {
            _bench.Uno.Send(ChairFrames.Encode(_bench.Next(FrameOrder.Drive)).AsSpan(0, 7));
            _bench.Send(_bench.Next(FrameOrder.Drive, 0.3, 0.3));
        });

        Assert.True(_bench.Uno.IsDriving());
    }

    [Fact]
    public void ArmFrames_WrittenBeforeAStop_CannotArmAgain()
    {
        var before = _bench.GetMoving();
        _bench.Run(0.01);
        var since = _bench.Uno.Seconds;

        _bench.Send(before with { Order = FrameOrder.Disarm, EchoedClockMs = 0 });
        _bench.Repeat(0.1, () => _bench.Send(_bench.Next(FrameOrder.Arm) with { Ticket = before.Ticket }));

        _bench.AssertStoppedForGood(StopReason.Interrupted, since, 0.005);
    }

    [Fact]
    public void ArmFrame_WithASpeed_IsRefused()
    {
        _bench.Repeat(0.1, () => _bench.Send(_bench.Next(FrameOrder.Arm, 0.3, 0.3)));

        Assert.Empty(_bench.Uno.Changes);
        Assert.Equal(StopReason.WrongFirmware, _bench.Status.Reason);
    }

    [Fact]
    public void UnknownOrder_Stops()
    {
        _bench.GetMoving();
        var since = _bench.Uno.Seconds;

        _bench.Send(_bench.Next((FrameOrder)9));

        _bench.AssertStoppedForGood(StopReason.WrongFirmware, since, 0.005);
    }

    public void Dispose() => _bench.Dispose();
}
