using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>An OpenBCI Cyton behind its dongle. Opening the port does not reset it, so it may be streaming already.</summary>
internal sealed class CytonBoard : IBoard
{
    private const double DefaultGain = 24;
    private const double DrainSeconds = 0.2;
    private const double ReplySeconds = 1.5;
    private const double LumpSeconds = 0.6;
    private const int FramesToRecognise = 4;

    public string Name => "cyton";

    public IReadOnlyList<int> BaudRates => [115200];

    public bool NeedsProbe => true;

    public bool Recognises(ReadOnlySpan<byte> heard) =>
        FrameBatch.Of(new CytonDecoder(), heard).LongestRun >= FramesToRecognise;

    public BoardStream? Start(PortDialogue port, BoardOptions options)
    {
        port.Ask("s"u8, Recognises(port.Heard) ? LumpSeconds : DrainSeconds);
        port.Ask("v"u8, ReplySeconds, HasReplied);
        if (Heard("Failure: Communications timeout"))
        {
            throw new InputException(
                "The Cyton's dongle cannot reach the board; switch the board to PC and the dongle to GPIO 6."
            );
        }
        if (!Heard("OpenBCI"))
        {
            return null;
        }
        var hasDaisy = Heard("On Daisy");
        // The default settings put every channel at the gain that the scale assumes.
        port.Ask("d"u8, ReplySeconds, HasReplied);
        if (!port.Ask("b"u8, ReplySeconds, () => Recognises(port.Heard)))
        {
            return null;
        }
        IBoardDecoder decoder = hasDaisy ? new DaisyDecoder() : new CytonDecoder();
        var title = hasDaisy ? "OpenBCI Cyton with Daisy" : "OpenBCI Cyton";
        return new BoardStream(this, title, decoder, BoardStream.Inputs("ch", 1, decoder.ChannelCount))
        {
            ClaimedRateHz = hasDaisy ? 125 : 250,
            IsRateCertain = true,
            Converter = new Converter(ZeroCount: 0, VoltsPerCount: 4.5 / ((1 << 23) - 1)),
            Gain = DefaultGain,
            StopCommand = [.. "s"u8],
        };

        bool Heard(string text) => port.HeardText.Contains(text, StringComparison.Ordinal);
        bool HasReplied() => port.Heard.EndsWith("$$$"u8);
    }
}
