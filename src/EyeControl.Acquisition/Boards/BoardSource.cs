using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.Boards.Streaming;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards;

/// <summary>A live board. Its own thread reads the port, and finds the board again when it is lost.</summary>
internal sealed class BoardSource : ISampleSource
{
    public const string Auto = "auto";

    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan ClosingPatience = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource _closing = new();
    private readonly BoardReader _reader;
    private readonly Thread _thread;

    private BoardSource(BoardReader reader, IReadOnlyList<PortFinding> findings)
    {
        (_reader, Findings) = (reader, findings);
        var closing = _closing.Token;
        _thread = new Thread(() => reader.Run(closing)) { IsBackground = true, Name = "Board reader" };
        _thread.Start();
    }

    public SignalLayout Layout => _reader.Layout;

    /// <summary>The board, port, baud rate, channels and rate, in words.</summary>
    public string Description => _reader.Description;

    /// <summary>What the search saw, port by port.</summary>
    public IReadOnlyList<PortFinding> Findings { get; }

    /// <summary>How many frames have been marked as lost.</summary>
    public long LostFrames => _reader.Queue.LostFrames;

    /// <summary>Null unless the board runs the EyeControl amplifier firmware.</summary>
    public MagdalenaControls? Magdalena => _reader.Magdalena;

    /// <summary>Whether a <c>--source</c> means a board rather than a file.</summary>
    public static bool IsPortName(string text) => IsAuto(text) || PortNames.LooksLikePort(text);

    public static bool IsAuto(string text) => text.Equals(Auto, StringComparison.OrdinalIgnoreCase);

    /// <summary>Finds the board and learns its layout, which takes a few seconds.</summary>
    public static BoardSource Open(string portOrAuto, BoardOptions options, CancellationToken cancellation = default)
    {
        var search = new BoardSearch(new SystemPorts(options.CandidatePorts), options);
        return new BoardSource(BoardReader.Connect(portOrAuto, search, cancellation), search.Findings);
    }

    public SourceRead Read(Span<double> frames)
    {
        Magdalena?.NoteProgramAlive();
        return _reader.Queue.Take(frames, LongestWait);
    }

    public void Dispose()
    {
        if (_closing.IsCancellationRequested)
        {
            return;
        }
        _closing.Cancel();
        // A driver that hangs in closing must not take the program with it.
        if (_thread.Join(ClosingPatience))
        {
            _closing.Dispose();
        }
    }
}
