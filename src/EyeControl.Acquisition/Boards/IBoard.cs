using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards;

/// <summary>One family of boards: how to tell it from others, and how to start it.</summary>
internal interface IBoard
{
    /// <summary>Its name for <c>--board</c>.</summary>
    string Name { get; }

    /// <summary>The likeliest first.</summary>
    IReadOnlyList<int> BaudRates { get; }

    /// <summary>It says nothing until asked, so the search has to call <see cref="Start"/> on a guess.</summary>
    bool NeedsProbe => false;

    /// <summary>Whether these bytes, heard without asking, are its stream.</summary>
    bool Recognises(ReadOnlySpan<byte> heard);

    /// <summary>Gets it streaming, and leaves the stream's first bytes in the dialogue. Null if it is not there.</summary>
    BoardStream? Start(PortDialogue port, BoardOptions options);
}
