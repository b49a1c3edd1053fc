namespace EyeControl.Acquisition.Boards.Decoding;

/// <summary>Turns a board's bytes into frames, however they are split or damaged. It does no input or output.</summary>
internal interface IBoardDecoder
{
    int ChannelCount { get; }

    /// <summary>Where the frame counter wraps; 0 if the board has none.</summary>
    int CounterModulus { get; }

    void Decode(ReadOnlySpan<byte> bytes, IFrameSink sink);
}
