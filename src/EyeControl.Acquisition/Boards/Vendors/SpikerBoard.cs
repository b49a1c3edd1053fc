using System.Text;
using System.Text.RegularExpressions;
using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>A Backyard Brains SpikerShield or SpikerBox. It streams unasked, and gives its type when asked.</summary>
internal sealed partial class SpikerBoard : IBoard
{
    private const int MostChannels = 6;
    private const double ReplySeconds = 0.5;

    // The pattern is only one bit a byte, so it takes a long run to tell it from text at a wrong baud rate.
    private const int FramesToRecognise = 100;

    public string Name => "spikershield";

    // A 16 MHz board that is asked for 230400 baud really runs at 222222.
    public IReadOnlyList<int> BaudRates => [222222, 230400, 500000];

    public bool Recognises(ReadOnlySpan<byte> heard) => CountChannels(heard) > 0;

    public BoardStream? Start(PortDialogue port, BoardOptions options)
    {
        port.Ask("b:;\n"u8, ReplySeconds, () => TypeMessage().IsMatch(port.HeardText));
        var type = TypeMessage().Match(port.HeardText).Groups[1].Value;
        var isShield = type is "HEARTSS" or "MUSCLESS" or "PLANTSS";
        var inputs = BoardStream.Inputs("ch", 1, MostChannels);
        if (isShield && (options.Channels is not null || options.FrontEnd is not null))
        {
            var wanted = Wiring.InputsNeeded(inputs, options);
            port.Ask(Encoding.ASCII.GetBytes($"c:{wanted};\n"), ReplySeconds, () =>
                CountChannels(port.Recent) == wanted
            );
        }
        port.Forget();
        if (!port.Listen(2 * ReplySeconds, () => Recognises(port.Recent)))
        {
            return null;
        }
        var count = CountChannels(port.Recent);
        return new BoardStream(
            this,
            $"Backyard Brains {(type == "" ? "board" : type)}",
            new SpikerDecoder(count),
            inputs[..count]
        )
        {
            ClaimedRateHz = type switch
            {
                _ when isShield => 10000.0 / count,
                "HBLEOSB" or "HHIBOX" or "MSBPCDC" or "NSBPCDC" => 10000,
                "HBSBPRO" => 1000,
                "HUMANSB" => 5000,
                "UNIBOX" => 42661,
                _ => null,
            },
            Converter = isShield ? Converter.Uno : null,
        };
    }

    private static int CountChannels(ReadOnlySpan<byte> heard)
    {
        for (var count = 1; count <= MostChannels; count++)
        {
            if (FrameBatch.Of(new SpikerDecoder(count), heard).LongestRun >= FramesToRecognise)
            {
                return count;
            }
        }
        return 0;
    }

    [GeneratedRegex(@"HWT:(\w+);")]
    private static partial Regex TypeMessage();
}
