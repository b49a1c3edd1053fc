using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>An Uno that runs firmware/amplifier. It streams and identifies itself unasked.</summary>
internal sealed class AmplifierBoard : IBoard
{
    private const int Attempts = 6;
    private const double ReplySeconds = 0.5;

    public string Name => "eyecontrol";

    public IReadOnlyList<int> BaudRates => [115200];

    public bool Recognises(ReadOnlySpan<byte> heard) => AmplifierDecoder.LastStatusIn(heard) is not null;

    public BoardStream? Start(PortDialogue port, BoardOptions options)
    {
        if (Status()?.Version is { } version and not AmplifierProtocol.Version)
        {
            throw new InputException(
                $"The amplifier's firmware speaks version {version} of the protocol; upload firmware/amplifier from this release."
            );
        }
        var inputs = BoardStream.Inputs("A", 0, AmplifierProtocol.MostChannels);
        var shape = ChooseShape(inputs, options);
        for (var attempt = 0; attempt < Attempts && Status()?.Shape != shape; attempt++)
        {
            port.Ask(AmplifierProtocol.Configure(shape), ReplySeconds, () => Status()?.Shape == shape);
        }
        if (Status()?.Shape != shape)
        {
            throw new InputException(
                "The EyeControl amplifier sends samples but takes no command; check that nothing is wired to its pin 0."
            );
        }
        return new BoardStream(this, "EyeControl amplifier", new AmplifierDecoder(shape), inputs[..shape.Channels])
        {
            ClaimedRateHz = shape.RateHz,
            IsRateCertain = true,
            Converter = Converter.Uno,
            StopCommand = AmplifierProtocol.StopCurrent(),
        };

        AmplifierStatus? Status() => AmplifierDecoder.LastStatusIn(port.Heard);
    }

    private static AmplifierShape ChooseShape(Channel[] inputs, BoardOptions options)
    {
        var count = Wiring.InputsNeeded(inputs, options);
        if (options.RateHz is not { } rateHz)
        {
            // Muscle activity reaches 500 Hz, so it gets the fastest rate that the link carries.
            var fastest = new AmplifierShape(RateCode: 2, count);
            var hasMuscle = Wiring.Assign(inputs, options).Any(channel => channel.Role == ChannelRole.Emg);
            return fastest with
            {
                RateCode =
                    !hasMuscle ? 0
                    : fastest.FitsLink ? 2
                    : 1,
            };
        }
        var shape = new AmplifierShape(AmplifierShape.RatesHz.IndexOf(rateHz), count);
        return shape.RateCode >= 0 && shape.FitsLink
            ? shape
            : throw new InputException(
                "The EyeControl amplifier samples at 250 or 500 Hz, or at 1000 Hz with up to three channels; change --rate or leave it out."
            );
    }
}
