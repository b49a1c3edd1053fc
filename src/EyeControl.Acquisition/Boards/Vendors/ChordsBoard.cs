using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Search;

namespace EyeControl.Acquisition.Boards.Vendors;

/// <summary>Upside Down Labs' Chords firmware. Any byte from the host halts its stream, so none is sent once it runs.</summary>
internal sealed class ChordsBoard : IBoard
{
    private const int MostChannels = 16;
    private const int FramesToRecognise = 4;
    private const int Attempts = 2;

    // The 2024 firmware answers only after the line has been idle for a second.
    private const double ReplySeconds = 1.4;
    private const double StartSeconds = 3;

    private static readonly Model[] Models =
    [
        new(["UNO-R3", "UNO-CLONE", "GENUINO-UNO", "NANO-CLASSIC", "NANO-CLONE"], Converter.Uno, 250),
        new(["MEGA-2560-R3", "MEGA-2560-CLONE"], Converter.Uno, 250),
        new(["UNO-R4"], Converter.Centred(14, 5), 500),
        new(["GIGA-R1"], Converter.Centred(16, 3.3), 500),
        new(
            ["RPI-PICO-RP2040", "STM32F4-BLACK-PILL", "STM32G4-CORE-BOARD", "ESP32-S3"],
            Converter.Centred(12, 3.3),
            500
        ),
        new(["NPG-LITE"], Converter.Centred(12, 2.5), 500),
    ];

    public string Name => "chords";

    public IReadOnlyList<int> BaudRates => [115200, 230400];

    public bool NeedsProbe => true;

    public bool Recognises(ReadOnlySpan<byte> heard) => CountChannels(heard) > 0;

    public BoardStream? Start(PortDialogue port, BoardOptions options)
    {
        var isThere = Recognises(port.Recent);
        string? name = null;
        for (var attempt = 0; attempt < Attempts && name is null && !port.HearsAnotherBoard(this); attempt++)
        {
            port.Ask("WHORU\n"u8, ReplySeconds, () => NameIn(port.HeardText) is not null);
            name = NameIn(port.HeardText);
            isThere |= name is not null || port.HeardPlainLine;
        }
        if (
            !isThere
            || port.HearsAnotherBoard(this)
            || !port.Ask("START\n"u8, StartSeconds, () => Recognises(port.Recent))
        )
        {
            return null;
        }
        // One name can mean three channels or six, so the frames decide.
        var count = CountChannels(port.Recent);
        var model = Array.Find(Models, model => model.Names.Contains(name));
        return new BoardStream(
            this,
            $"Chords {name ?? "board"}",
            new ChordsDecoder(count),
            BoardStream.Inputs("A", 0, count)
        )
        {
            ClaimedRateHz = model?.RateHz,
            Converter = model?.Converter,
            StopCommand = [.. "STOP\n"u8],
        };
    }

    private static string? NameIn(string reply) =>
        Models.SelectMany(model => model.Names).FirstOrDefault(name => reply.Contains(name, StringComparison.Ordinal));

    private static int CountChannels(ReadOnlySpan<byte> heard)
    {
        var hasSync = heard.IndexOf<byte>([0xC7, 0x7C]) >= 0;
        for (var count = 1; hasSync && count <= MostChannels; count++)
        {
            if (FrameBatch.Of(new ChordsDecoder(count), heard).LongestRun >= FramesToRecognise)
            {
                return count;
            }
        }
        return 0;
    }

    private sealed record Model(string[] Names, Converter Converter, double RateHz);
}
