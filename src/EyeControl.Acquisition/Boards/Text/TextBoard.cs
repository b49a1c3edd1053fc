using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards.Text;

/// <summary>Any sketch that prints one line of numbers for each sample.</summary>
/// <param name="known">What it printed before the link was lost, since its header line may not come again.</param>
internal sealed class TextBoard(TextFormat? known = null) : IBoard
{
    private const double LearningSeconds = 2;

    public string Name => "text";

    public IReadOnlyList<int> BaudRates =>
        [
            115200,
            9600,
            57600,
            230400,
            38400,
            19200,
            250000,
            500000,
            460800,
            921600,
            1000000,
            2000000,
            74880,
            14400,
            28800,
        ];

    public bool Recognises(ReadOnlySpan<byte> heard) =>
        TextFormat.CountSoundLines(heard) >= TextFormat.LinesToRecognise;

    public BoardStream? Start(PortDialogue port, BoardOptions options)
    {
        port.Listen(LearningSeconds, () => TextFormat.CountSoundLines(port.Heard) >= TextFormat.LinesToLearn);
        if (Learn() is { SkipsUnnamedClock: true } guess && guess.Shape != known?.Shape)
        {
            // A signal may rise steadily for a moment, but not for seconds.
            port.Listen(LearningSeconds);
        }
        if (Learn() is not { } learned)
        {
            return null;
        }
        var isRenamed =
            learned.Channels.Any(channel => channel.Role != ChannelRole.None)
            && !learned.Channels.SequenceEqual(known?.Channels ?? []);
        var format = known?.Shape == learned.Shape && !isRenamed ? known : learned;
        return new BoardStream(new TextBoard(format), "Plain-text board", new TextDecoder(format), format.Channels)
        {
            Converter = format.Converter,
            // As in a file with no header, the calibration finds out what unnamed columns carry.
            UsualEogInputs = 0,
            Remark = format.SkipsUnnamedClock
                ? "The first column counts steadily upward, so it is taken for a clock and left out; --channels keeps it."
                : null,
        };

        TextFormat? Learn() =>
            Recognises(port.Heard)
                ? TextFormat.Learn(port.Heard, keepUnnamedColumns: options.Channels is not null)
                : null;
    }
}
