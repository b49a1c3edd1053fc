using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.Signals;
using static System.FormattableString;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>
/// Finds a lost board again: on its own port, or on one that has appeared since, as a replugged board may get a new
/// name. Ports that were there all along belong to other devices, and are never opened.
/// </summary>
internal sealed class Reconnector
{
    private const double RetrySeconds = 0.5;
    private const double RateTolerance = 0.05;

    private readonly BoardSearch _search;
    private readonly BoardStream _first;
    private readonly string _firstPort;
    private readonly HashSet<string> _otherDevices;
    private readonly Action<string> _notify;
    private bool _hasReportedMismatch;

    public Reconnector(BoardConnection first, BoardSearch search, Action<string> notify)
    {
        var options = search.Options with { BaudRate = first.Link.BaudRate, RateHz = first.RateHz, Progress = null };
        _search = new BoardSearch(search.Ports, options);
        (_first, _firstPort, _notify) = (first.Stream, first.PortName, notify);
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
        var connection = _search.TryFind([.. names], [_first.Board], cancellation);
        // Opening a chair's port again would restart its controller.
        _otherDevices.UnionWith(
            _search
                .Findings.Where(finding => finding.Outcome == PortOutcome.Chair)
                .Select(finding => PortNames.Canonical(finding.Port))
        );
        var difference = connection is null ? null : DifferenceOf(connection.Stream);
        if (connection is not null && difference is null)
        {
            _hasReportedMismatch = false;
            return connection;
        }
        if (connection is not null && !_hasReportedMismatch)
        {
            _hasReportedMismatch = true;
            _notify($"The board on {connection.PortName} now sends {difference}; start EyeControl again to use it.");
        }
        connection?.Dispose();
        _search.Ports.Pause(RetrySeconds, cancellation);
        return null;
    }

    /// <summary>What would make this stream's samples mean something else, as far as both boards have said.</summary>
    private string? DifferenceOf(BoardStream stream)
    {
        if (stream.Channels.Count != _first.Channels.Count)
        {
            return $"{stream.Channels.Count} channels instead of {_first.Channels.Count}";
        }
        if (stream.ClaimedRateHz / _first.ClaimedRateHz is < 1 - RateTolerance or > 1 + RateTolerance)
        {
            return Invariant($"{stream.ClaimedRateHz:0.#} samples a second instead of {_first.ClaimedRateHz:0.#}");
        }
        if (stream.Converter is not null && _first.Converter is not null && stream.Converter != _first.Converter)
        {
            return "numbers on another scale";
        }
        return stream.Channels.Zip(_first.Channels, (now, before) => IsOtherRole(now.Role, before.Role)).Contains(true)
            ? "its channels in another order"
            : null;

        static bool IsOtherRole(ChannelRole now, ChannelRole before) =>
            now != before && now != ChannelRole.None && before != ChannelRole.None;
    }
}
