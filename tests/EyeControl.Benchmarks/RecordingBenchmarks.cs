using BenchmarkDotNet.Attributes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Benchmarks;

/// <summary>Opens and streams three channels at 250 Hz. Time should grow with the length, and memory should not.</summary>
[MemoryDiagnoser]
public class RecordingBenchmarks
{
    private const int RateHz = 250;
    private readonly double[] _block = new double[3 * 1024];
    private string _folder = "";

    [Params(".csv", ".edf", ".mat")]
    public string Ending { get; set; } = "";

    [Params(0.5, 1, 10)]
    public double Hours { get; set; }

    private string RecordingPath => Path.Combine(_folder, "recording" + Ending);

    [GlobalSetup]
    public void Write()
    {
        _folder = Directory.CreateTempSubdirectory("eyecontrol-").FullName;
        var random = new Random(1);
        var minute = Enumerable
            .Range(0, 3 * 60 * RateHz)
            .Select(_ => Math.Round(600 * random.NextDouble() - 300, 2))
            .ToArray();
        using var writer = RecordingWriter.Create(
            RecordingPath,
            new SignalLayout([new("heog"), new("veog"), new("emg")], RateHz)
        );
        for (var minutes = 0; minutes < 60 * Hours; minutes++)
        {
            writer.Write(minute);
        }
        writer.Complete();
    }

    [GlobalCleanup]
    public void Delete() => Directory.Delete(_folder, recursive: true);

    [Benchmark]
    public long OpenAndStream()
    {
        using var source = Recording.Open(RecordingPath).OpenSource();
        long frames = 0;
        for (var read = default(SourceRead); read.State != SourceState.Ended; frames += read.FrameCount)
        {
            read = source.Read(_block);
        }
        return frames;
    }
}
