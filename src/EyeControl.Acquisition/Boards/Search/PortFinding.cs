namespace EyeControl.Acquisition.Boards.Search;

internal enum PortOutcome
{
    Board,
    Chair,

    /// <summary>It could not be opened, or its board cannot be used. The text names the remedy.</summary>
    Refused,
    Unknown,
}

/// <summary>What the search saw on one port, as a sentence that names the port.</summary>
internal sealed record PortFinding(string Port, PortOutcome Outcome, string Sentence);
