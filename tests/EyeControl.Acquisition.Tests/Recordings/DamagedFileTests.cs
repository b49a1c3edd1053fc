using EyeControl.Acquisition.Recordings;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class DamagedFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a_events.tsv")]
    [InlineData("b.edf")]
    [InlineData("b.bdf")]
    [InlineData("b.mat")]
    [InlineData("b.wav")]
    [InlineData("r.hea")]
    [InlineData("r.atr")]
    [InlineData("gui.txt")]
    [InlineData("plux.txt")]
    public void File_DamagedAtRandom_IsReadOrRefusedInLittleMemory(string name)
    {
        var (path, random) = (WriteWholeFiles(name), new Random(1));
        var whole = File.ReadAllBytes(_folder.PathOf(name));
        for (var attempt = 0; attempt < 200; attempt++)
        {
            var bytes = attempt % 5 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            for (var hits = random.Next(1, 5); hits > 0 && bytes.Length > 0; hits--)
            {
                bytes[random.Next(Math.Min(bytes.Length, 1100))] =
                    attempt % 2 == 0 ? (byte)random.Next(256) : "0999-e.,:\t\n\" \0"u8[random.Next(14)];
            }
            _folder.WriteBytes(name, bytes);
            var before = GC.GetAllocatedBytesForCurrentThread();

            var error = Record.Exception(() => ReadStart(path));

            Assert.True(error is null or InputException, $"Attempt {attempt}: {error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50_000_000);
        }
    }

    private static void ReadStart(string path)
    {
        var recording = Recording.Open(path);
        using var source = recording.OpenSource();
        Assert.Equal(
            Math.Min(recording.FrameCount, 1000),
            source.Read(new double[1000 * recording.Channels.Count]).FrameCount
        );
    }

    /// <summary>Writes the recording to which the named file belongs, and returns the path that opens it.</summary>
    private string WriteWholeFiles(string name)
    {
        var clip = Clip(24, 250, new(0.01, 0.02, "left"), new(0.05, 0, "up"));
        switch (Path.GetExtension(name))
        {
            case ".hea" or ".atr":
                _folder.WriteBytes("r.dat", new byte[90]);
                _folder.WriteBytes("r.atr", Convert.FromHexString("127003FC284E00003B0400EC0100000000140000"));
                return _folder.Write(
                    "r.hea",
                    "r 2 360 30\nr.dat 212x1:0+0 200(3)/mV 11 1024 995 7 0 MLII\nr.dat 212 200\n"
                );
            case ".wav":
                using (
                    var writer = new NAudio.Wave.WaveFileWriter(
                        _folder.PathOf(name),
                        new NAudio.Wave.WaveFormat(8000, 16, 2)
                    )
                )
                {
                    writer.Write(new byte[16], 0, 16);
                }
                return _folder.PathOf(name);
            case ".txt":
                var header =
                    name == "gui.txt"
                        ? "%OpenBCI Raw EEG Data\n%Number of channels = 1\n%Sample Rate = 250 Hz\n"
                        : """# OpenSignals{0}# {"a": {"sampling rate": 100, "column": ["nSeq", "I1", "A1"], "label": ["A1"], "sensor": ["EMG"]}}{0}""".Replace(
                            "{0}",
                            "\n"
                        );
                return _folder.Write(name, header + Lines(12, row => $"{row}\t{row % 2}\t{Heog(row)}"));
            default:
                return _folder.Save(name.Replace("_events.tsv", ".csv"), clip);
        }
    }
}
