using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards;

/// <summary>What a started board sends.</summary>
/// <param name="Board">What finds and starts the same board again.</param>
/// <param name="Title">What to call it, such as "Chords UNO-R3".</param>
/// <param name="Decoder">Turns its bytes into frames.</param>
/// <param name="Channels">Its inputs, with the roles that their own names give them.</param>
internal sealed record BoardStream(IBoard Board, string Title, IBoardDecoder Decoder, IReadOnlyList<Channel> Channels)
{
    public double? ClaimedRateHz { get; init; }

    /// <summary>The claim is known to hold, so the start is not delayed by measuring it.</summary>
    public bool IsRateCertain { get; init; }

    /// <summary>Null when it is not known what the numbers mean.</summary>
    public Converter? Converter { get; init; }

    /// <summary>The gain of an amplifier that is part of the board.</summary>
    public double? Gain { get; init; }

    /// <summary>How many inputs, from the first, are taken for EOG when nothing says what is wired.</summary>
    public int UsualEogInputs { get; init; } = 2;

    public byte[] StopCommand { get; init; } = [];

    /// <summary>Something that the user should know about how the stream is read.</summary>
    public string? Remark { get; init; }

    public static Channel[] Inputs(string prefix, int first, int count) =>
        [.. Enumerable.Range(first, count).Select(number => new Channel($"{prefix}{number}"))];
}
