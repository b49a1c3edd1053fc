using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Tests.Boards.Fakes;

namespace EyeControl.Acquisition.Tests.Boards;

/// <summary>The compiled sketch in simavr, against the program's own reader.</summary>
public sealed class AmplifierFirmwareTests : IDisposable
{
    private readonly FirmwareDevice _device = new();

    [Theory]
    [InlineData(1, 250)]
    [InlineData(6, 500)]
    [InlineData(3, 1000)]
    public void Sampling_AtTheLimitsOfTheLink_KeepsTimeAndLosesNothing(int channels, double rateHz)
    {
        int[] counts = [.. new[] { 1, 1022, 511, 300, 702, 77 }.Take(channels)];
        foreach (var (channel, count) in counts.Index())
        {
            _device.Uno.SetAnalog(channel, (count + 0.5) * 5000 / 1023);
        }
        using var bench = new Bench(_device, new() { RateHz = rateHz, Channels = $"heog={channels}" }).Run(0.2);
        var (framesBefore, secondsBefore) = (bench.Frames.Count, _device.Uno.Seconds);

        bench.Run(3);

        Assert.Equal((_device.Uno.Seconds - secondsBefore) * rateHz, bench.Frames.Count - framesBefore, 2.5);
        Assert.All(bench.Frames, frame => Assert.Equal(counts.Select(count => (double)count), frame.Values));
        Assert.Empty(bench.Notices);
    }

    [Fact]
    public void FrontEndWithMuscleChannel_GetsAThousandHertzAndMicrovolts()
    {
        _device.Uno.SetAnalog(2, 2500 + 1512);

        using var bench = new Bench(_device, new() { FrontEnd = FrontEndPresets.Mask }).Run(0.1);

        Assert.Equal("EyeControl amplifier on COM1 at 115200 baud: 3 channels at 1000 Hz", bench.Reader.Description);
        Assert.Equal(1000, bench.Frames[^1].Values[2], 2 * FrontEndPresets.Mask.MicrovoltsPerCount);
        Assert.Empty(_device.Uno.Changes);
    }

    [Theory]
    [InlineData(1000, "heog=4")]
    [InlineData(300, null)]
    public void RateThatTheLinkCannotCarry_IsRefusedWithTheChoices(double rateHz, string? channels) =>
        Assert.Contains(
            "250 or 500 Hz",
            Assert
                .Throws<InputException>(() => new Bench(_device, new() { RateHz = rateHz, Channels = channels }))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Commands_InvalidOrDamagedOrAmongJunk_OnlyTheSoundOnesAct()
    {
        var damaged = AmplifierProtocol.Configure(new(1, 5));
        damaged[4] ^= 1;
        _device.Run(0.01);

        _device.Receive([.. "WHORU\n"u8, 0xEC, 0xA5, .. AmplifierProtocol.Configure(new(1, 3)), .. damaged]);
        _device.Receive([
            .. AmplifierProtocol.Configure(new(2, 4)),
            .. AmplifierProtocol.Configure(new(0, 7)),
            .. AmplifierProtocol.Identify(),
        ]);
        var status = AmplifierDecoder.LastStatusIn(_device.Run(0.05));

        Assert.Equal(new AmplifierStatus(1, new(1, 3), default, default, RefusedCommands: 2), status);
    }

    [Fact]
    public void Hang_TripsTheWatchdog_AndTheStreamComesBackInItsShape()
    {
        using var bench = new Bench(_device, new() { RateHz = 500, Channels = "heog" }).Run(0.5);

        _device.Uno.Hang();
        bench.Run(2);

        Assert.Equal(2, _device.Uno.Resets.Count);
        Assert.Single(bench.Ports.Openings);
        Assert.True(bench.Reader.Queue.LostFrames > 0);
        Assert.All(bench.Frames[^250..], frame =>
            Assert.Equal((SourceState.Flowing, 0), (frame.State, frame.Values[0]))
        );
    }

    public void Dispose() => _device.Dispose();
}
