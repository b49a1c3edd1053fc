using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;
using static System.FormattableString;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>A board that is streaming at a known rate. Disposing stops it and closes the port.</summary>
internal sealed class BoardConnection : IDisposable
{
    private const double MeasuringSeconds = 2;
    private const double MeasuringPatienceSeconds = 10;
    private const double ClaimTolerance = 0.01;

    private readonly byte[] _block = new byte[1 << 14];

    private BoardConnection(PortDialogue port, BoardStream stream)
    {
        (PortName, Link, Stream) = (port.Name, port.Link, stream);
        Batch = FrameBatch.Of(stream.Decoder, port.Heard);
    }

    public string PortName { get; }

    public ISerialLink Link { get; }

    public BoardStream Stream { get; }

    /// <summary>The frames read and not yet cleared; at first, all since the board was started.</summary>
    public FrameBatch Batch { get; }

    public double RateHz { get; private set; }

    /// <summary>Set when the board does not send the rate that it claims.</summary>
    public string? RateRemark { get; private set; }

    public string Description =>
        Invariant(
            $"{Stream.Title} on {PortName} at {Link.BaudRate} baud: {Stream.Channels.Count} channel{(Stream.Channels.Count == 1 ? "" : "s")} at {RateHz:0.#} Hz"
        );

    /// <summary>Null if the stream dries up before its rate is known.</summary>
    public static BoardConnection? Establish(
        PortDialogue port,
        BoardStream stream,
        BoardOptions options,
        ISerialPorts clock
    )
    {
        var connection = new BoardConnection(port, stream);
        if ((stream.IsRateCertain ? stream.ClaimedRateHz : options.RateHz) is { } known)
        {
            connection.RateHz = known;
            return connection;
        }
        options.Progress?.Invoke($"Measuring the rate of the board on {port.Name}...");
        if (connection.Measure(clock, port.Cancellation) is not { } measured)
        {
            return null;
        }
        if (measured < BoardOptions.LowestRateHz)
        {
            throw new InputException(
                Invariant(
                    $"The board sends only {measured:0.#} samples a second; shorten the sketch's delay or raise its baud rate, to get 60 or more."
                )
            );
        }
        connection.Adopt(measured);
        return connection;
    }

    /// <summary>Adds what has arrived to the batch, waiting a moment for it, and returns how many frames that was.</summary>
    public int Read(int framesOfSilence = 0)
    {
        var before = Batch.FrameCount;
        Batch.Decode(_block.AsSpan(0, Link.Read(_block)), framesOfSilence);
        return Batch.FrameCount - before;
    }

    public void Dispose()
    {
        if (Stream.StopCommand.Length > 0 && Link.Write(Stream.StopCommand))
        {
            // Closing drops what has not gone out yet.
            Link.Read(_block);
        }
        Link.Dispose();
    }

    private double? Measure(ISerialPorts clock, CancellationToken cancellation)
    {
        var meter = new RateMeter(MeasuringSeconds);
        var end = clock.NowSeconds + MeasuringPatienceSeconds;
        while (!meter.IsReady && !Link.IsBroken && clock.NowSeconds < end)
        {
            cancellation.ThrowIfCancellationRequested();
            var count = Read();
            meter.Add(clock.NowSeconds, count);
        }
        return meter.IsReady ? meter.RateHz() : null;
    }

    private void Adopt(double measuredHz)
    {
        RateHz = Math.Round(measuredHz, 1);
        if (Stream.ClaimedRateHz is not { } claimed)
        {
            return;
        }
        if (Math.Abs(measuredHz / claimed - 1) <= ClaimTolerance)
        {
            RateHz = claimed;
            return;
        }
        RateRemark = Invariant(
            $"The board claims {claimed:0.#} samples a second but sends {RateHz:0.#}; the measured rate is used."
        );
    }
}
