using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Doctor;

/// <summary>Makes the search that <c>run</c> would make, and tells what it saw on each port.</summary>
internal static class BoardCheck
{
    public static BoardSource? Run(
        SourceRequest request,
        Checkup checkup,
        Action<string> progress,
        CancellationToken cancellation
    )
    {
        checkup.Begin("Board");
        try
        {
            var board = (BoardSource)request.Open(progress, cancellation);
            Tell(board.Findings, request, checkup);
            return board;
        }
        catch (InputException failure) when (failure.InnerException is SearchFailedException { Findings: var findings })
        {
            Tell(findings, request, checkup);
            checkup.Report(
                isWell: false,
                findings.Count == 0 ? failure.Message : $"No amplifier can be used; {BoardSearch.Remedy}."
            );
            return null;
        }
    }

    private static void Tell(IReadOnlyList<PortFinding> findings, SourceRequest request, Checkup checkup)
    {
        foreach (var finding in findings)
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
        var told = findings.Select(finding => finding.Port).Concat(request.ExcludedPorts).Select(PortNames.Canonical);
        foreach (var port in new SystemPorts(candidates: null).List().ExceptBy(told, PortNames.Canonical))
        {
            checkup.Note(
                $"{port} is there too; if it is an amplifier, check it with 'eyecontrol doctor --source {port}'."
            );
        }
    }
}
