using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class WfdbFormatTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("16", "0100FEFF0080")]
    [InlineData("16+2", "99990100FEFF0080")]
    [InlineData("61", "0001FFFE8000")]
    [InlineData("160", "0180FE7F0000")]
    [InlineData("80", "817E00")]
    [InlineData("212", "01F0FE0008")]
    [InlineData("24", "010000FEFFFF000080")]
    [InlineData("32", "01000000FEFFFFFF00000080")]
    public void Signal_InEachFormat_GivesPhysicalValuesAndMissingSamples(string format, string bytes) =>
        Assert.Equal([1, -0.5, double.NaN], Open($"r 1 360 3\nr.dat {format} 2(-1)/uV\n", bytes).AllFrames());

    [Fact]
    public void Signals_OfDifferencesAtTwoRates_AreSummedAndHeld()
    {
        var recording = Open("r 2 100\nr.dat 8x2 1 8 0 10 0 0 V1\nr.dat 8 1 8 0 20 0 0 breath\n", "000100" + "01FF05");

        Assert.Equal(
            [new("V1", ChannelRole.Ecg, "mV", 200, 4), new("breath", ChannelRole.None, "mV", 100, 2)],
            recording.Channels
        );
        Assert.Equal([10, 20, 11, 20, 12, 25, 11, 25], recording.AllFrames());
    }

    [Fact]
    public void Annotations_WithTextAndASkip_HaveTheirSymbolsAndTimes()
    {
        _folder.WriteBytes(
            "r.atr",
            Convert.FromHexString("1270" + "03FC284E0000" + "3B04" + "00EC01000000" + "0014" + "0000")
        );

        Assert.Equal(
            [new(0.18, 0, "+ (N"), new(0.77, 0, "N"), new(656.13, 0, "V")],
            Open("r 1 100\nr.dat 16\n", "0100").Events
        );
    }

    [Theory]
    [InlineData("r 1 360 99999999999\nr.dat 16\n", "cut short")]
    [InlineData("r 1 360 2\nr.dat 16 200 16 0 1 77 0 II\n", "checksum")]
    public void Record_ThatDiffersFromItsHeader_GivesWhatIsThereAndAWarning(string header, string warning)
    {
        var recording = Open(header, "01000200");

        Assert.Equal([0.005, 0.01], recording.AllFrames());
        recording.AssertWarns(warning);
    }

    [Theory]
    [InlineData("r 2000000000 360\n", "limit is 1024")]
    [InlineData("r 2 360\nr.dat 16\n", "not a valid WFDB header")]
    [InlineData("r/3 1 360\n", "several segments")]
    [InlineData("r 1 360\nother.dat 16\n", "needs its signal file")]
    [InlineData("r 1 360\nr.dat 508\n", "format 508")]
    public void Header_ThatCannotBeUsed_IsRefusedWithTheCause(string header, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Open(header, "0100")).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("r")]
    [InlineData("r.dat")]
    public void Record_NamedByAnotherOfItsFiles_Opens(string name) =>
        Assert.Equal(Open("r 1 360\nr.dat 16\n", "0100").Channels, Recording.Open(_folder.PathOf(name)).Channels);

    private Recording Open(string header, string bytes)
    {
        _folder.WriteBytes("r.dat", Convert.FromHexString(bytes));
        return Recording.Open(_folder.Write("r.hea", header));
    }
}
