using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Host.Doctor;

/// <summary>Makes the search that <c>run</c> would make, and tells what it saw on each port.</summary>
internal static class BoardCheck
{
    public static BoardSource? Run(
        string portOrAuto,
        BoardOptions options,
        Checkup checkup,
        CancellationToken cancellation
    )
    {
        options.Validate();
        var search = new BoardSearch(new SystemPorts(options.CandidatePorts), options);
        BoardSource? board = null;
        string? failure = null;
        try
        {
            board = BoardSource.Open(portOrAuto, search, cancellation);
        }
        catch (InputException refusal)
        {
            failure = refusal.Message;
        }
        foreach (var finding in search.Findings)
        {
            if (finding.Outcome == PortOutcome.Board)
            {
                checkup.Report(isWell: true, finding.Sentence);
            }
            else
            {
                checkup.Note(finding.Sentence);
            }
        }
        foreach (
            var port in search
                .Ports.List()
                .Where(port => !search.Findings.Any(finding => PortNames.AreSame(finding.Port, port)))
        )
        {
            checkup.Note($"{port} is there too; check it with 'eyecontrol doctor --source {port}'.");
        }
        if (failure is not null)
        {
            var isToldAbove =
                search.Findings.Count > 0 && search.Findings.All(finding => finding.Outcome != PortOutcome.Board);
            checkup.Report(isWell: false, isToldAbove ? $"No amplifier can be used; {BoardSearch.Remedy}." : failure);
        }
        return board;
    }
}
