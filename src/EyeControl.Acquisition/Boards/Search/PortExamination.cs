using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Streaming;

namespace EyeControl.Acquisition.Boards.Search;

/// <summary>Finds the board and the baud rate on one open port: first by listening, and only then by asking.</summary>
internal sealed class PortExamination(
    PortDialogue port,
    IReadOnlyList<IBoard> boards,
    BoardOptions options,
    ISerialPorts clock
)
{
    // Opening the port restarts an Arduino, whose bootloader is deaf for up to two seconds.
    private const double BootSeconds = 2.5;
    private const double GlanceSeconds = 0.3;
    private const double TalkerSeconds = 0.8;

    private bool _hasSwept;

    public PortDialogue Port => port;

    private bool IsTalking => port.SecondsSinceLastByte < GlanceSeconds;

    /// <summary>Sends nothing, unless it has recognised a board.</summary>
    public BoardConnection? Listen() => Hear(port.Link.BaudRate, BootSeconds) ?? (IsTalking ? Sweep() : null);

    public BoardConnection? Probe()
    {
        var probes = boards
            .Where(board => board.NeedsProbe)
            .SelectMany(board => BaudRatesOf(board).Select(rate => (board, rate)))
            .ToList();
        // Whatever rate was asked for, a chair must be heard before anything is sent, and so that it is not opened again.
        if (Hear(ChairSignature.BaudRate, GlanceSeconds) is { } latecomer)
        {
            return latecomer;
        }
        foreach (var (board, baudRate) in probes)
        {
            if (port.IsChair || !port.SwitchTo(baudRate))
            {
                continue;
            }
            port.Transcript.AddProbe(board.Name);
            // A slow sketch may have begun to stream in the meantime.
            if ((Start(board) ?? Hear(baudRate, seconds: 0)) is { } connection)
            {
                return connection;
            }
        }
        // Some adapters drop what arrives at a wrong baud rate, so silence does not rule the other rates out.
        return _hasSwept ? null : Sweep();
    }

    private IReadOnlyList<int> BaudRatesOf(IBoard board) => options.BaudRate is { } given ? [given] : board.BaudRates;

    private BoardConnection? Sweep()
    {
        _hasSwept = true;
        var likeliestFirst = boards.SelectMany(board => BaudRatesOf(board).Index()).OrderBy(rate => rate.Index);
        return likeliestFirst
            .Select(rate => rate.Item)
            .Distinct()
            .Select(rate => Hear(rate, GlanceSeconds) ?? (port.HeardMostlyText ? Hear(rate, TalkerSeconds) : null))
            .FirstOrDefault(connection => connection is not null);
    }

    private BoardConnection? Hear(int baudRate, double seconds)
    {
        IBoard? heard = null;
        var isHeard =
            port.SwitchTo(baudRate)
            && port.Listen(seconds, () =>
                (heard = boards.FirstOrDefault(board => board.Recognises(port.Recent))) is not null
            );
        return isHeard && heard is not null ? Start(heard) : null;
    }

    private BoardConnection? Start(IBoard board) =>
        board.Start(port, options) is { } stream ? BoardConnection.Establish(port, stream, options, clock) : null;
}
