using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Streaming;

namespace EyeControl.Acquisition.Boards.Search;

/// <summary>Looks for a board. No port is sent anything until all have been listened to, and a chair's port never is.</summary>
internal sealed class BoardSearch(ISerialPorts ports, BoardOptions options)
{
    public const string Remedy =
        "check its cable and power, and that it runs firmware/amplifier or prints one line of numbers a sample";

    private readonly List<PortFinding> _findings = [];

    public ISerialPorts Ports => ports;

    public BoardOptions Options => options;

    /// <summary>What the latest search saw, port by port.</summary>
    public IReadOnlyList<PortFinding> Findings => _findings;

    /// <summary>Throws an InputException that tells what was tried and seen, if no board is found.</summary>
    public BoardConnection Find(string portOrAuto, CancellationToken cancellation)
    {
        options.Validate();
        var isAuto = BoardSource.IsAuto(portOrAuto);
        var boards = options.Board is { } name ? [KnownBoards.Named(name)] : KnownBoards.All;
        return TryFind(isAuto ? ports.List() : [portOrAuto], boards, cancellation)
            ?? throw new InputException(DescribeFailure(), new SearchFailedException([.. _findings]));
    }

    public BoardConnection? TryFind(
        IReadOnlyList<string> names,
        IReadOnlyList<IBoard> boards,
        CancellationToken cancellation
    )
    {
        _findings.Clear();
        // Ports stay open between the two rounds, as opening one again would restart its board.
        var open = new List<PortExamination>();
        try
        {
            foreach (var name in names)
            {
                if (Open(name, boards, cancellation) is { } examination)
                {
                    open.Add(examination);
                    if (Attempt(examination, examination.Listen, isLastChance: false, open) is { } heard)
                    {
                        return heard;
                    }
                }
            }
            return open.ToList()
                .Select(examination => Attempt(examination, examination.Probe, isLastChance: true, open))
                .FirstOrDefault(connection => connection is not null);
        }
        finally
        {
            open.ForEach(examination => examination.Port.Link.Dispose());
        }
    }

    private PortExamination? Open(string name, IReadOnlyList<IBoard> boards, CancellationToken cancellation)
    {
        if (options.ExcludedPorts.Any(excluded => PortNames.AreSame(excluded, name)))
        {
            _findings.Add(new(name, PortOutcome.Chair, $"{name} is set as the wheelchair's port, and was left alone."));
            return null;
        }
        try
        {
            var link = ports.Open(name, options.BaudRate ?? boards[0].BaudRates[0]);
            options.Progress?.Invoke($"Listening on {name}...");
            return new PortExamination(new PortDialogue(name, link, ports, cancellation), boards, options, ports);
        }
        catch (InputException refusal)
        {
            _findings.Add(new(name, PortOutcome.Refused, refusal.Message));
            return null;
        }
    }

    private BoardConnection? Attempt(
        PortExamination examination,
        Func<BoardConnection?> step,
        bool isLastChance,
        List<PortExamination> open
    )
    {
        var port = examination.Port;
        BoardConnection? connection = null;
        PortFinding? finding;
        try
        {
            connection = step();
            finding =
                connection is not null ? new(port.Name, PortOutcome.Board, $"{connection.Description}.")
                : port.IsChair
                    ? new(port.Name, PortOutcome.Chair, $"{port.Name} is a wheelchair controller, and was left alone.")
                : port.Link.IsBroken
                    ? new(port.Name, PortOutcome.Unknown, $"{port.Name} went away while it was being tried.")
                : isLastChance ? new(port.Name, PortOutcome.Unknown, $"{port.Name} {port.Transcript.Describe()}.")
                : null;
        }
        catch (InputException refusal)
        {
            finding = new(port.Name, PortOutcome.Refused, $"On {port.Name}: {refusal.Message}");
        }
        if (finding is not null)
        {
            _findings.Add(finding);
            open.Remove(examination);
            if (connection is null)
            {
                port.Link.Dispose();
            }
        }
        return connection;
    }

    private string DescribeFailure() =>
        _findings switch
        {
            [] =>
                "No serial port was found; plug the amplifier in with a USB data cable, or name its port with --source.",
            [{ Outcome: PortOutcome.Refused } only] => only.Sentence,
            _ =>
                $"No amplifier was found: {string.Join("; ", _findings.Select(finding => finding.Sentence.TrimEnd('.')))}; {Remedy}.",
        };
}
