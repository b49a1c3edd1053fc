namespace EyeControl.Acquisition.Boards.Search;

/// <summary>The cause inside a failed search's InputException, for whoever wants to tell it port by port.</summary>
internal sealed class SearchFailedException(IReadOnlyList<PortFinding> findings) : Exception("No board was found.")
{
    public IReadOnlyList<PortFinding> Findings => findings;
}
