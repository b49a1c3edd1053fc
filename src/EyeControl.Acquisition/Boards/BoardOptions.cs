using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.FrontEnds;
using static System.FormattableString;

namespace EyeControl.Acquisition.Boards;

/// <summary>What the user has said about a board. Whatever is left out is found or measured.</summary>
internal sealed record BoardOptions
{
    public const double LowestRateHz = 20;
    private const double HighestRateHz = 100_000;
    private const int LowestBaudRate = 300;
    private const int HighestBaudRate = 12_000_000;

    public int? BaudRate { get; init; }

    /// <summary>The name of one of the <see cref="KnownBoards"/>.</summary>
    public string? Board { get; init; }

    /// <summary>A board that takes a rate is set to this one. Any other is believed to send it, unmeasured.</summary>
    public double? RateHz { get; init; }

    /// <summary>The text of <c>--channels</c>.</summary>
    public string? Channels { get; init; }

    public FrontEndPreset? FrontEnd { get; init; }

    /// <summary>The amplifier's total gain, in place of the front end's or the board's own.</summary>
    public double? Gain { get; init; }

    /// <summary>Ports that are never opened, such as a wheelchair's.</summary>
    public IReadOnlyList<string> ExcludedPorts { get; init; } = [];

    /// <summary>The ports to search, with wildcards if wanted. Null means EYECONTROL_PORTS, or else the computer's.</summary>
    public IReadOnlyList<string>? CandidatePorts { get; init; }

    /// <summary>Is told what the search is doing.</summary>
    public Action<string>? Progress { get; init; }

    public void Validate()
    {
        if (BaudRate is < LowestBaudRate or > HighestBaudRate)
        {
            throw new InputException(
                $"No serial port runs at {BaudRate} baud; give a rate such as 9600 or 115200, or none."
            );
        }
        if (RateHz is not (null or (>= LowestRateHz and <= HighestRateHz)))
        {
            throw new InputException(
                Invariant(
                    $"A board's rate must be {LowestRateHz} to {HighestRateHz} Hz, not {RateHz}; leave --rate out to have it measured."
                )
            );
        }
        if (Gain is not (null or (> 0 and < double.PositiveInfinity)))
        {
            throw new InputException(
                Invariant($"An amplifier cannot have a gain of {Gain}; give a positive factor such as 500.")
            );
        }
        if (Board is not null)
        {
            KnownBoards.Named(Board);
        }
    }
}
