using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>A BITalino on its Bluetooth serial port.</summary>
internal sealed class BitalinoBoard : IBoard
{
    private const int MostChannels = 6;
    private const int FramesToBelieve = 8;
    private const double CommandGapSeconds = 0.1;
    private const double ReplySeconds = 1;
    private const byte Stop = 0x00;
    private const byte Version = 0x07;
    private const byte Rate100Hz = 0x83;
    private const byte Rate1000Hz = 0xC3;

    public string Name => "bitalino";

    public IReadOnlyList<int> BaudRates => [115200];

    public bool NeedsProbe => true;

    // Its frames have no sync byte and do not say which inputs they hold, so it is always stopped and asked.
    public bool Recognises(ReadOnlySpan<byte> heard) => false;

    public BoardStream? Start(PortDialogue port, BoardOptions options)
    {
        port.Ask([Stop], CommandGapSeconds);
        if (!port.Ask([Version], ReplySeconds, () => port.Heard.IndexOf("BITalino"u8) >= 0))
        {
            return null;
        }
        var rateHz = options.RateHz ?? 1000;
        if (rateHz is not (100 or 1000))
        {
            throw new InputException("A BITalino samples at 100 or 1000 Hz; give one of those as --rate, or none.");
        }
        var inputs = BoardStream.Inputs("A", 1, MostChannels);
        var count = Wiring.InputsNeeded(inputs, options);
        port.Listen(CommandGapSeconds);
        port.Ask([rateHz == 100 ? Rate100Hz : Rate1000Hz], CommandGapSeconds);
        var start = (byte)(((1 << count) - 1) * 4 + 1);
        if (
            !port.Ask([start], 2 * ReplySeconds, () =>
                FrameBatch.Of(new BitalinoDecoder(count), port.Heard).LongestRun >= FramesToBelieve
            )
        )
        {
            return null;
        }
        return new BoardStream(this, "BITalino", new BitalinoDecoder(count), inputs[..count])
        {
            ClaimedRateHz = rateHz,
            IsRateCertain = true,
            Converter = Converter.Centred(10, 3.3),
            StopCommand = [Stop],
        };
    }
}
