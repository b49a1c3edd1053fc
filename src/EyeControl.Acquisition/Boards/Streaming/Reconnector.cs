using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>
/// Finds a lost board again: on its own port, or on one that has appeared since, as a replugged board may get a new
/// name. Ports that were there all along belong to other devices, and are never opened.
/// </summary>
internal sealed class Reconnector
{
    private const double RetrySeconds = 0.5;

    private readonly BoardSearch _search;
    private readonly IBoard _board;
    private readonly int _channelCount;
    private readonly string _firstPort;
    private readonly HashSet<string> _otherDevices;
    private readonly Action<string> _notify;
    private bool _hasReportedMismatch;

    public Reconnector(BoardConnection first, BoardSearch search, Action<string> notify)
    {
        var options = search.Options with { BaudRate = first.Link.BaudRate, RateHz = first.RateHz, Progress = null };
        _search = new BoardSearch(search.Ports, options);
        (_board, _channelCount, _firstPort, _notify) = (
            first.Stream.Board,
            first.Stream.Channels.Count,
            first.PortName,
            notify
        );
        _otherDevices = [.. search.Ports.List().Select(PortNames.Canonical)];
        _otherDevices.Remove(PortNames.Canonical(first.PortName));
    }

    /// <summary>One round of looking, or a short pause.</summary>
    public BoardConnection? TryReconnect(CancellationToken cancellation)
    {
        var present = _search.Ports.List();
        _otherDevices.IntersectWith(present.Select(PortNames.Canonical));
        var names = present
            .Prepend(_firstPort)
            .DistinctBy(PortNames.Canonical)
            .Where(name => !_otherDevices.Contains(PortNames.Canonical(name)));
        var connection = _search.TryFind([.. names], [_board], cancellation);
        // Opening a chair's port again would restart its controller.
        _otherDevices.UnionWith(
            _search
                .Findings.Where(finding => finding.Outcome == PortOutcome.Chair)
                .Select(finding => PortNames.Canonical(finding.Port))
        );
        if (connection?.Stream.Channels.Count == _channelCount)
        {
            _hasReportedMismatch = false;
            return connection;
        }
        if (connection is not null && !_hasReportedMismatch)
        {
            _hasReportedMismatch = true;
            _notify(
                $"The board on {connection.PortName} now sends {connection.Stream.Channels.Count} channels instead of {_channelCount}; start EyeControl again to use it."
            );
        }
        connection?.Dispose();
        _search.Ports.Pause(RetrySeconds, cancellation);
        return null;
    }
}
