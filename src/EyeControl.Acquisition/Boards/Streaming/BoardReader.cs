using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>Moves a board's frames into a queue, step by step, and reconnects when the board fails or falls silent.</summary>
internal sealed class BoardReader : IDisposable
{
    // Reopening restarts the board, so a silent port first gets time to resume by itself.
    private const double ReopenSeconds = 4;

    // Anything longer was the computer stalling, not the board being silent.
    private const double LongestReadSeconds = 0.1;

    private readonly ISerialPorts _clock;
    private readonly SampleScale _scale;
    private readonly ArrivalWatch _watch;
    private readonly Reconnector _reconnector;
    private BoardConnection? _connection;
    private double _silentSeconds;
    private bool _isReportedLost;

    private BoardReader(BoardConnection connection, BoardSearch search)
    {
        var (stream, options) = (connection.Stream, search.Options);
        (_connection, _clock, PortName, Description) = (
            connection,
            search.Ports,
            connection.PortName,
            connection.Description
        );
        _scale = new SampleScale(stream, options);
        var channels = Wiring.Assign(stream.Channels, options, stream.UsualEogInputs);
        Layout = new SignalLayout(
            [.. channels.Select(channel => channel with { Unit = _scale.Unit })],
            connection.RateHz
        );
        Queue = new FrameQueue(Layout, () => _clock.NowSeconds);
        _watch = new ArrivalWatch(Layout.RateHz, _clock.NowSeconds, Queue.Notify);
        _reconnector = new Reconnector(connection, search, Queue.Notify);
        if (stream.Decoder is AmplifierDecoder)
        {
            Magdalena = new MagdalenaControls(
                () => _clock.NowSeconds,
                sample => _scale.ToCount(sample) * Converter.Uno.VoltsPerCount
            );
            if (MagdalenaSetting.For(options.FrontEnd) is { } setting)
            {
                Magdalena.Select(setting);
            }
        }
        foreach (var remark in new[] { connection.RateRemark, stream.Remark, _scale.Remark }.OfType<string>())
        {
            Queue.Notify(remark);
        }
        Deliver(connection, ageSeconds: double.PositiveInfinity);
    }

    public SignalLayout Layout { get; }

    public FrameQueue Queue { get; }

    public MagdalenaControls? Magdalena { get; }

    public string PortName { get; private set; }

    public string Description { get; private set; }

    public static BoardReader Connect(string portOrAuto, BoardSearch search, CancellationToken cancellation)
    {
        var connection = search.Find(portOrAuto, cancellation);
        try
        {
            return new BoardReader(connection, search);
        }
        catch (InputException)
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>Steps until cancelled, and then closes the board.</summary>
    public void Run(CancellationToken cancellation)
    {
        try
        {
            while (!cancellation.IsCancellationRequested)
            {
                Step(cancellation);
            }
        }
        catch (OperationCanceledException)
        {
            // Closed in the middle of a search.
        }
        finally
        {
            Dispose();
        }
    }

    /// <summary>One read of the port, or one round of looking for the board.</summary>
    public void Step(CancellationToken cancellation)
    {
        if (_connection is { } connection)
        {
            Read(connection);
        }
        else if ((_connection = _reconnector.TryReconnect(cancellation)) is { } found)
        {
            // The outage already stands for the time in which these frames came.
            found.Batch.Clear();
            (PortName, Description, _silentSeconds) = (found.PortName, found.Description, 0);
            _watch.Restart(_clock.NowSeconds);
        }
    }

    public void Dispose()
    {
        _connection?.Dispose();
        _connection = null;
    }

    private void Read(BoardConnection connection)
    {
        // With no counter, a short silence is taken for a delay, and a long one for a loss.
        var wasDisconnected = _silentSeconds >= FrameQueue.DisconnectedSeconds;
        var showsLoss = wasDisconnected || connection.Stream.Decoder.CounterModulus > 0;
        var before = _clock.NowSeconds;
        var count = connection.Read(showsLoss ? (int)(_silentSeconds * Layout.RateHz) : 0);
        var now = _clock.NowSeconds;
        TendAmplifier(connection, isHeard: count > 0 || !wasDisconnected);
        if (count == 0)
        {
            NoteSilence(connection, Math.Min(now - before, LongestReadSeconds));
            return;
        }
        if (wasDisconnected && connection.Batch.LostCount > 0)
        {
            _watch.Restart(now);
        }
        Deliver(connection, _watch.AgeOf(now, count, connection.Batch.LostCount));
        if (_isReportedLost)
        {
            Queue.Notify($"The board is back on {PortName}.");
        }
        (_silentSeconds, _isReportedLost) = (0, false);
    }

    private void Deliver(BoardConnection connection, double ageSeconds)
    {
        _scale.Apply(connection.Batch.Values);
        Queue.Add(connection.Batch.Values, connection.Batch.LostCount, ageSeconds);
        connection.Batch.Clear();
    }

    private void NoteSilence(BoardConnection connection, double seconds)
    {
        _silentSeconds += seconds;
        if (!_isReportedLost && (connection.Link.IsBroken || _silentSeconds >= FrameQueue.DisconnectedSeconds))
        {
            _isReportedLost = true;
            Magdalena?.NoteLinkLost();
            Queue.Notify(
                $"The board on {PortName} has stopped sending; check its cable and battery, and it will be picked up again by itself."
            );
        }
        if (connection.Link.IsBroken || _silentSeconds >= ReopenSeconds)
        {
            Magdalena?.NoteLinkLost();
            Queue.BeginOutage();
            Dispose();
        }
    }

    private void TendAmplifier(BoardConnection connection, bool isHeard)
    {
        if (
            isHeard
            && Magdalena is not null
            && connection.Stream.Decoder is AmplifierDecoder { Status: { } status } decoder
        )
        {
            _scale.Follow(status.Switches);
            if (Magdalena.CommandsFor(status, decoder.Shape) is [_, ..] commands)
            {
                connection.Link.Write(commands);
            }
        }
    }
}
