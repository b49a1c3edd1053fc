using EyeControl.Acquisition.Recordings;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class TableDamageTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("0.4")]
    [InlineData("0.400,12.")]
    [InlineData("0.400,12.25,")]
    [InlineData("0.400,12.25,15")]
    [InlineData("0.400,12.25,1500.2")]
    [InlineData("0.400,12.25,1500.2\0\0\0\0")]
    public void Table_CutOffInItsLastLine_GivesTheWholeRowsAndAWarning(string tail)
    {
        var recording = Recording.Open(_folder.Write("a.csv", Table(100) + tail));

        Assert.Equal(Frames(100), recording.AllFrames());
        recording.AssertWarns("cut off");
    }

    [Fact]
    public void Counts_CutOffToAValueFarFromTheRest_AreLeftOut()
    {
        var recording = Recording.Open(_folder.Write("a.txt", "512\n498\n505\n51"), new() { RateHz = 100 });

        Assert.Equal([512, 498, 505], recording.AllFrames());
        recording.AssertWarns("cut off");
    }

    [Fact]
    public void Table_EndingInMegabytesOfZeros_GivesTheGoodPart()
    {
        var recording = Recording.Open(_folder.Write("a.csv", Table(100) + new string('\0', 3 << 20)));

        Assert.Equal(Frames(100), recording.AllFrames());
        recording.AssertWarns("cut off");
    }

    [Fact]
    public void SerialLog_WithGarbledLines_KeepsTimeByMarkingThemLost()
    {
        var path = _folder.Write("a.log", "8\n512,498\n513,497\n51#,4\n514,496515,495\nlead off\n516,494\n517,493\n");
        var recording = Recording.Open(path, new() { RateHz = 100 });

        Assert.Equal([512, 513, double.NaN, double.NaN, 516, 517], recording.ReadClip().Column(0));
        recording.AssertWarns("line 4");
    }

    [Fact]
    public void Table_WithTextInOneCell_LosesOnlyThatSample()
    {
        var recording = Recording.Open(_folder.Write("a.csv", "time,a,b\n0.00,1,2\n0.01,#REF!,4\n0.02,5,6\n"));

        Assert.Equal([1, 2, double.NaN, 4, 5, 6], recording.AllFrames());
        recording.AssertWarns("line 3");
    }

    [Fact]
    public void Table_BeyondALimit_IsRefusedNamingIt()
    {
        var wide = string.Join(
            ',',
            Enumerable.Range(0, RecordingLimits.MostChannels + 1).Select(column => $"{column % 7}")
        );
        AssertRefused(_folder.Write("wide.csv", $"{wide}\n{wide}\n"), "limit is 1024", new() { RateHz = 100 });
        AssertRefused(_folder.Write("long.csv", new string('1', 2 << 20)), "limit of 1048576 bytes");
        AssertRefused(_folder.Write("fast.csv", "time (s),a\n0,1\n1e-9,2\n2e-9,1\n"), "1000000 Hz");
        AssertRefused(
            _folder.Write("gap.csv", Table(100) + Lines(100, row => $"{1e9 + row / 250.0:F3},1,2")),
            "split it at the gaps"
        );
        AssertRefused(_folder.Write("ok.csv", Table(10)), "not possible", new() { RateHz = double.NaN });
    }

    [Fact]
    public void File_OfRandomBytes_IsRefused()
    {
        var bytes = new byte[300_000];
        new Random(1).NextBytes(bytes);

        AssertRefused(_folder.WriteBytes("a.csv", bytes), "no rows of numbers", new() { RateHz = 100 });
    }

    [Fact]
    public void Recording_ThatIsMissingOrAFolder_IsRefusedWithTheCause()
    {
        AssertRefused(_folder.PathOf("none.csv"), "does not exist");
        AssertRefused(_folder.Root, "is a folder");
    }
}
