using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.Boards.Streaming;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Tests.Boards.Fakes;

/// <summary>Connects to simulated ports, and collects what the signal thread would get.</summary>
internal sealed class Bench(FakePorts ports, BoardOptions? options = null, string source = "auto") : IDisposable
{
    private readonly double[] _block = new double[1024];

    public Bench(IDevice device, BoardOptions? options = null)
        : this(new FakePorts(device), options) { }

    public FakePorts Ports => ports;

    public BoardReader Reader { get; } = BoardReader.Connect(source, new BoardSearch(ports, options ?? new()), default);

    public SignalLayout Layout => Reader.Layout;

    public List<(double[] Values, SourceState State)> Frames { get; } = [];

    public List<string> Notices { get; } = [];

    public SourceState State { get; private set; }

    public double[] FirstChannel => [.. Frames.Select(frame => frame.Values[0])];

    public Bench Run(double seconds, bool isReading = true)
    {
        for (var end = ports.NowSeconds + seconds; ports.NowSeconds < end; )
        {
            Reader.Step(default);
            while (isReading && Take()) { }
        }
        return this;
    }

    public void Dispose() => Reader.Dispose();

    private bool Take()
    {
        Reader.Magdalena?.NoteProgramAlive();
        var read = Reader.Queue.Take(_block, TimeSpan.Zero);
        var width = Layout.Channels.Count;
        Frames.AddRange(_block.Take(read.FrameCount * width).Chunk(width).Select(values => (values, read.State)));
        Notices.AddRange(read.Notice is { } notice ? [notice] : []);
        State = read.State;
        return read.FrameCount > 0 || read.Notice is not null;
    }
}
