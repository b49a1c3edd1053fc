using CsCheck;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Text;
using EyeControl.Acquisition.Boards.Vendors;
using EyeControl.Acquisition.Tests.Boards.Fakes;

namespace EyeControl.Acquisition.Tests.Boards;

/// <summary>What every decoder must withstand. A new decoder needs only a row in <see cref="Formats"/>.</summary>
public sealed class DecoderSuite
{
    private const int FrameCount = 120;
    private const int MostLostToOneFault = 4;

    private static readonly Dictionary<string, Format> Formats = new()
    {
        ["amplifier 1"] = new(() => new AmplifierDecoder(new(0, 1)), Wire.Amplifier, HasStrongCheck: true),
        ["amplifier 6"] = new(() => new AmplifierDecoder(new(0, 6)), Wire.Amplifier, HasStrongCheck: true),
        ["bitalino 1"] = new(() => new BitalinoDecoder(1), Wire.Bitalino),
        ["bitalino 4"] = new(() => new BitalinoDecoder(4), Wire.Bitalino),
        ["chords 3"] = new(() => new ChordsDecoder(3), Wire.Chords),
        ["chords 16"] = new(() => new ChordsDecoder(16), Wire.Chords),
        ["cyton"] = new(() => new CytonDecoder(), Wire.Cyton),
        ["daisy"] = new(() => new DaisyDecoder(), Wire.Daisy),
        ["olimex"] = new(() => new OlimexDecoder(), Wire.Olimex),
        ["spiker 1"] = new(() => new SpikerDecoder(1), (_, counts) => Wire.Spiker(counts)),
        ["spiker 3"] = new(() => new SpikerDecoder(3), (_, counts) => Wire.Spiker(counts)),
        ["text 1"] = new(() => new TextDecoder(TextFormat.Learn("1\n2\n"u8, false)), (_, counts) => Wire.Text(counts)),
        ["text 3"] = new(
            () => new TextDecoder(TextFormat.Learn("1,2,3\n1,2,3\n"u8, false)),
            (_, counts) => Wire.Text(counts)
        ),
    };

    public static TheoryData<string> Names => [.. Formats.Keys];

    private static Gen<int> MiddleFrame => Gen.Int[20, FrameCount - 20];

    [Theory]
    [MemberData(nameof(Names))]
    public void Decode_CleanStream_GivesEveryValueAcrossTheCountersWrap(string name)
    {
        var format = Formats[name];

        var frames = format.Decode(format.Frames(600));

        // A text decoder distrusts its first line, and most hold back the last frame.
        var first = format.Create() is TextDecoder ? 1 : 0;
        Assert.InRange(frames.Length, 599, 600);
        Assert.Equal(Enumerable.Range(first, frames.Length).Select(format.Expected), frames);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Decode_SplitAnywhere_GivesTheSameFramesEvenWhenDamaged(string name) =>
        Seeded(Gen.Select(Gen.Int[1, 70], MiddleFrame), (size, damaged) =>
        {
            var frames = Formats[name].Frames(FrameCount);
            frames[damaged] = frames[damaged][1..];
            byte[] bytes = [.. frames.SelectMany(frame => frame)];
            Assert.Equal(Formats[name].Decode([bytes]), Formats[name].Decode(bytes.Chunk(size)));
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Decode_TruncatedFrame_MarksTheLossAndInventsNothing(string name) =>
        Seeded(Gen.Select(MiddleFrame, Gen.Int[0, 1000]), (damaged, cut) =>
        {
            var frames = Formats[name].Frames(FrameCount);
            // At least two bytes go, since a text line loses nothing with its line feed alone.
            frames[damaged] = frames[damaged][..(1 + cut % Math.Max(1, frames[damaged].Length - 2))];
            AssertRecovers(Formats[name], frames, leastLost: 1, mostWrong: 0);
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Decode_CorruptByte_SpoilsAtMostOneFrame(string name) =>
        Seeded(Gen.Select(MiddleFrame, Gen.Int[0, 1000], Gen.Byte[1, 255]), (damaged, position, flip) =>
        {
            var frames = Formats[name].Frames(FrameCount);
            frames[damaged][position % frames[damaged].Length] ^= flip;
            var isChecked = Formats[name].HasStrongCheck;
            AssertRecovers(Formats[name], frames, leastLost: isChecked ? 1 : 0, mostWrong: isChecked ? 0 : 1);
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Decode_AfterRandomBytes_FindsTheStream(string name) => Seeded(Gen.Byte.Array[0, 3000], junk =>
        {
            var format = Formats[name];
            var frames = format.Decode([junk, .. format.Frames(FrameCount)]);
            Assert.Equal(format.Decode(format.Frames(FrameCount))[^50..], frames[^50..]);
        });

    [Theory]
    [MemberData(nameof(Names))]
    public void Decode_SteadyStream_AllocatesNothing(string name)
    {
        var frames = Formats[name].Frames(512);
        byte[] first = [.. frames[..300].SelectMany(frame => frame)];
        byte[] second = [.. frames[300..].SelectMany(frame => frame)];
        var batch = FrameBatch.Of(Formats[name].Create(), first);
        batch.Clear();
        var before = GC.GetAllocatedBytesForCurrentThread();

        batch.Decode(second);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(212, batch.FrameCount);
    }

    private static void AssertRecovers(Format format, byte[][] damaged, int leastLost, int mostWrong)
    {
        var clean = format.Decode(format.Frames(FrameCount));
        var frames = format.Decode(damaged);

        // Only a counter can say exactly how many frames are missing.
        var slip = format.Create().CounterModulus > 0 ? 0 : 1;
        Assert.InRange(frames.Length, clean.Length - slip, clean.Length + slip);
        Assert.InRange(frames.Count(frame => double.IsNaN(frame[0])), leastLost, MostLostToOneFault);
        var wrong = Enumerable
            .Range(0, frames.Length)
            .Where(index => !double.IsNaN(frames[index][0]))
            .Count(index => !IsAt(index, index) && !IsAt(index, index + clean.Length - frames.Length));
        Assert.InRange(wrong, 0, mostWrong);

        bool IsAt(int index, int cleanIndex) =>
            clean.ElementAtOrDefault(cleanIndex)?.SequenceEqual(frames[index]) == true;
    }

    private static void Seeded<T1, T2>(Gen<(T1, T2)> cases, Action<T1, T2> check) =>
        Seeded(cases, pair => check(pair.Item1, pair.Item2));

    private static void Seeded<T1, T2, T3>(Gen<(T1, T2, T3)> cases, Action<T1, T2, T3> check) =>
        Seeded(cases, triple => check(triple.Item1, triple.Item2, triple.Item3));

    private static void Seeded<T>(Gen<T> cases, Action<T> check) => cases.Cases(60, seed: 20).ForEach(check);

    private sealed record Format(
        Func<IBoardDecoder> Create,
        Func<long, int[], byte[]> Encode,
        bool HasStrongCheck = false
    )
    {
        private readonly int _width = Create().ChannelCount;

        public byte[][] Frames(int count) =>
            [.. Enumerable.Range(0, count).Select(n => Encode(n, Wire.Signal(n, _width)))];

        public double[] Expected(int frame) => [.. Wire.Signal(frame, _width)];

        public double[][] Decode(IEnumerable<byte[]> pieces)
        {
            var batch = new FrameBatch(Create());
            foreach (var piece in pieces)
            {
                batch.Decode(piece);
            }
            return [.. batch.Values.ToArray().Chunk(_width)];
        }
    }
}
