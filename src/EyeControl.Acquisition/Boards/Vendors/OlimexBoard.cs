using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>The Olimex SHIELD-EKG-EMG and other OpenEEG boards. The format says 256 Hz; Olimex's sketch sends 250.</summary>
internal sealed class OlimexBoard : IBoard
{
    private const double GainAsShipped = 2848;
    private const int FramesToRecognise = 4;

    public string Name => "olimex";

    public IReadOnlyList<int> BaudRates => [57600, 115200];

    public bool Recognises(ReadOnlySpan<byte> heard) =>
        FrameBatch.Of(new OlimexDecoder(), heard).LongestRun >= FramesToRecognise;

    public BoardStream? Start(PortDialogue port, BoardOptions options) =>
        new(this, "Olimex EKG-EMG shield", new OlimexDecoder(), BoardStream.Inputs("A", 0, OlimexDecoder.Channels))
        {
            ClaimedRateHz = 256,
            Converter = Converter.Uno,
            Gain = GainAsShipped,
            // One shield feeds one input, and the others float.
            UsualEogInputs = 1,
        };
}
