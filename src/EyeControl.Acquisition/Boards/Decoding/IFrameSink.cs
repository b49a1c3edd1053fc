namespace EyeControl.Acquisition.Boards.Decoding;

internal interface IFrameSink
{
    void Add(ReadOnlySpan<double> values, int counter);

    /// <summary>Frames that arrived damaged, from a board with no counter to show it.</summary>
    void AddLost(int frameCount);
}
