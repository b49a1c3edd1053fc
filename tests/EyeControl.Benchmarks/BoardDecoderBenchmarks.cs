using System.Text;
using BenchmarkDotNet.Attributes;
using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Text;
using EyeControl.Acquisition.Boards.Vendors;

namespace EyeControl.Benchmarks;

/// <summary>The time to decode one second of the two most demanding streams.</summary>
[MemoryDiagnoser]
public class BoardDecoderBenchmarks
{
    private static readonly byte[] Lines = Encoding.ASCII.GetBytes(
        string.Concat(Enumerable.Range(0, 2000).Select(n => $"{500 + n % 20},{480 + n % 30},{510 + n % 7}\r\n"))
    );
    private static readonly byte[] SpikerFrames =
    [
        .. Enumerable.Range(0, 10_000).SelectMany(n => new byte[] { 0x84, (byte)(n % 128) }),
    ];

    private readonly FrameBatch _text = new(new TextDecoder(TextFormat.Learn(Lines, keepUnnamedColumns: true)));
    private readonly FrameBatch _spiker = new(new SpikerDecoder(1));

    [Benchmark]
    public int TextThreeChannelsAt2000Hz() => Decode(_text, Lines);

    [Benchmark]
    public int SpikerShieldAt10000Hz() => Decode(_spiker, SpikerFrames);

    private static int Decode(FrameBatch batch, byte[] bytes)
    {
        batch.Clear();
        batch.Decode(bytes);
        return batch.FrameCount;
    }
}
