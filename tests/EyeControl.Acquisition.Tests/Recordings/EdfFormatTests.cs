using System.Text;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Recordings.Edf;
using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class EdfFormatTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private static readonly EdfScale Tenths = new(-3276.8, 3276.7, short.MinValue, short.MaxValue);

    [Fact]
    public void File_WithMixedRatesAndAGap_GivesOneSourceAndEachChannelsOwnCount()
    {
        EdfSignal[] signals =
        [
            new("EOG H", "uV", 4, Tenths),
            new("slow", "", 2, Tenths),
            new("EDF Annotations", "", 16, Tenths),
        ];
        var header = new EdfHeader(2, 1, signals) { RecordCount = 2 }.ToBytes();
        header[196] = (byte)'D';
        var path = _folder.WriteBytes(
            "a.edf",
            [.. header, .. Record("+0.5\u0014\u0014\0+1\u00150.25\u0014blink\u0014\0"), .. Record("+2\u0014\u0014\0")]
        );
        var recording = Recording.Open(path);

        Assert.Equal(
            [new("EOG H", ChannelRole.Heog, "uV", 4, 8), new("slow", ChannelRole.None, "", 2, 4)],
            recording.Channels
        );
        Assert.Equal([0, 100, -100, 0.1, double.NaN, double.NaN, 0, 100, -100, 0.1], recording.ReadClip().Column(0));
        Assert.Equal([1, 1, 2, 2, double.NaN, double.NaN, 1, 1, 2, 2], recording.ReadClip().Column(1));
        Assert.Equal([new(0.5, 0.25, "blink")], recording.Events);

        static byte[] Record(string annotations) =>
            [
                .. Convert.FromHexString("0000E80318FC01000A001400"),
                .. Encoding.ASCII.GetBytes(annotations.PadRight(32, '\0')),
            ];
    }

    [Theory]
    [InlineData("-1      ", "was not closed")]
    [InlineData("99999999", "cut short")]
    public void RecordCount_UnknownOrTooLarge_IsTakenFromTheFileSize(string field, string warning)
    {
        var recording = Recording.Open(Patched(EdfHeader.RecordCountOffset, field));

        Assert.Equal(1000, recording.FrameCount);
        recording.AssertWarns(warning);
    }

    [Theory]
    [InlineData(252, "9999", "limit is 1024")]
    [InlineData(252, "-3  ", "damaged header")]
    [InlineData(244, "0       ", "last no time")]
    [InlineData(244, "1e-20   ", "outside")]
    [InlineData(256 + 3 * 216, "99999999", "the limit")]
    [InlineData(256 + 3 * 216, "999999  ", "before its first whole record")]
    [InlineData(256 + 3 * 104, "low     ", "physical minimum is 'low'")]
    public void Header_ThatLies_IsRefusedWithTheCause(int offset, string field, string cause) =>
        AssertRefused(Patched(offset, field), cause);

    private string Patched(int offset, string field)
    {
        var bytes = File.ReadAllBytes(_folder.Save("a.edf", Clip(1000)));
        Encoding.ASCII.GetBytes(field).CopyTo(bytes, offset);
        return _folder.WriteBytes("a.edf", bytes);
    }
}
