using System.Text;

namespace EyeControl.Acquisition.Tests.Boards.Fakes;

/// <summary>A board as its published protocol describes it.</summary>
internal sealed class FakeBoard(int baudRate, double rateHz, Func<long, byte[]> frame) : IDevice
{
    private readonly List<byte> _output = [];
    private double _dueFrames;
    private double _deafSeconds;
    private string _command = "";

    public int BaudRate => baudRate;

    public double RateHz { get; set; } = rateHz;

    public Func<long, byte[]> Frame { get; set; } = frame;

    public long NextFrame { get; private set; }

    public bool IsStreaming { get; set; } = true;

    /// <summary>Opening the port restarts it, and it is deaf for this long.</summary>
    public double BootSeconds { get; set; }

    /// <summary>What it sends when it has started.</summary>
    public byte[] Greeting { get; set; } = [];

    /// <summary>Frames go on being made, but are lost.</summary>
    public bool IsMuted { get; set; }

    /// <summary>Frames go on being made, and wait in a buffer.</summary>
    public bool IsHeldUp { get; set; }

    /// <summary>Is shown the unanswered input after each byte, and returns null until it is a whole command.</summary>
    private Func<FakeBoard, string, string?>? Answer { get; init; }

    public static FakeBoard Text(int baudRate = 115200, double rateHz = 250, int channels = 2) =>
        new(baudRate, rateHz, n => Wire.Text(Wire.Signal(n, channels)));

    public static FakeBoard Silent() => new(9600, 0, _ => []);

    public static FakeBoard Chair() => new(115200, 50, Wire.ChairStatus) { BootSeconds = 2 };

    public static FakeBoard Olimex(double rateHz = 250) => new(57600, rateHz, n => Wire.Olimex(n, Wire.Signal(n, 6)));

    public static FakeBoard Chords(
        string name = "UNO-R3",
        int baudRate = 115200,
        double rateHz = 250,
        int channels = 6
    ) =>
        new(baudRate, rateHz, n => Wire.Chords(n, Wire.Signal(n, channels)))
        {
            IsStreaming = false,
            Answer = (board, text) =>
            {
                board.IsStreaming = text == "START\n";
                return text switch
                {
                    "WHORU\n" => $"{name}\r\n",
                    "START\n" or "STOP\n" => "",
                    _ => text.EndsWith('\n') ? "UNKNOWN COMMAND\r\n" : null,
                };
            },
        };

    public static FakeBoard Cyton(bool hasDaisy = false, string banner = "OpenBCI V3 8-16 channel\n") =>
        new(115200, hasDaisy ? 125 : 250, n =>
            hasDaisy ? Wire.Daisy(n, Wire.Signal(n, 16)) : Wire.Cyton(n, Wire.Signal(n, 8))
        )
        {
            IsStreaming = false,
            Answer = (board, text) =>
            {
                Assert.DoesNotContain(text, "ASFGHJKL", StringComparison.Ordinal);
                board.IsStreaming = text == "b" || (board.IsStreaming && text != "s");
                return text switch
                {
                    "v" => $"{banner}{(hasDaisy ? "On Daisy ADS1299 Device ID: 0x3E\n" : "")}$$$",
                    "d" => "updating channel settings to default$$$",
                    _ => "",
                };
            },
        };

    public static FakeBoard Bitalino() =>
        new(115200, 1, _ => [])
        {
            IsStreaming = false,
            Answer = (board, text) =>
            {
                var command = text[0];
                if (board.IsStreaming)
                {
                    board.IsStreaming = command != 0;
                }
                else if (command % 4 == 1)
                {
                    board.IsStreaming = true;
                    board.Frame = n => Wire.Bitalino(n, Wire.Signal(n, int.PopCount(command >> 2)));
                }
                else if (command % 64 == 3)
                {
                    board.RateHz = Math.Pow(10, command >> 6);
                }
                return command == 7 && !board.IsStreaming ? "BITalino_v5.2\n" : "";
            },
        };

    public static FakeBoard SpikerShield() =>
        new(222222, 10050, n => Wire.Spiker(Wire.Signal(n, 1)))
        {
            Greeting = Wire.Ascii("StartUp!\r\n"),
            Answer = (board, text) =>
            {
                if (text is ['c', ':', var digit, ';', '\n'])
                {
                    (board.RateHz, board.Frame) = (10050.0 / (digit - '0'), n =>
                        Wire.Spiker(Wire.Signal(n, digit - '0'))
                    );
                }
                return text == "b:;\n" ? Encoding.Latin1.GetString(Wire.SpikerMessage("HWT:HEARTSS;"))
                    : text.EndsWith('\n') ? ""
                    : null;
            },
        };

    public void OnOpen()
    {
        _deafSeconds = BootSeconds;
        _output.Clear();
        _output.AddRange(Greeting);
        if (BootSeconds > 0)
        {
            (NextFrame, IsMuted, IsStreaming) = (0, false, Answer is null);
        }
    }

    public void Receive(byte[] bytes)
    {
        foreach (var value in _deafSeconds > 0 ? [] : bytes)
        {
            _command += (char)value;
            if (Answer?.Invoke(this, _command) is { } reply)
            {
                _output.AddRange(Wire.Ascii(reply));
                _command = "";
            }
        }
    }

    public byte[] Run(double seconds)
    {
        if ((_deafSeconds -= seconds) > 0)
        {
            return [];
        }
        for (_dueFrames += IsStreaming ? seconds * RateHz : 0; _dueFrames >= 1; _dueFrames--, NextFrame++)
        {
            _output.AddRange(IsMuted ? [] : Frame(NextFrame));
        }
        byte[] sent = IsHeldUp ? [] : [.. _output];
        _output.RemoveRange(0, sent.Length);
        return sent;
    }
}
