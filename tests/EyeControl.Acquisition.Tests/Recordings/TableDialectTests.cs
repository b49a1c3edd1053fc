using System.Text;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class TableDialectTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private const int Rows = 60;
    private static readonly string Clean = Table(Rows);
    private static readonly string Body = Clean[(Clean.IndexOf('\n') + 1)..];
    private static readonly DateTime BeforeMidnight = new(2024, 2, 1, 23, 59, 59, 900, DateTimeKind.Unspecified);

    private static readonly Dictionary<string, string> Variants = new()
    {
        ["Windows line endings"] = Clean.Replace("\n", "\r\n"),
        ["old Mac line endings"] = Clean.Replace('\n', '\r'),
        ["no final line ending"] = Clean.TrimEnd(),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(",", " | "),
        ["aligned with spaces"] = Clean.Replace(",", "   ").Replace("time", "  time (s)"),
        ["semicolons and decimal commas"] = Clean.Replace(',', ';').Replace('.', ','),
        ["tabs and decimal commas"] = Clean.Replace(',', '\t').Replace('.', ','),
        ["spaces and decimal commas"] = Clean.Replace(',', ' ').Replace('.', ','),
        ["quoted decimal commas"] =
            "\"" + Clean.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"").Replace('.', ',') + "\"\n",
        ["whole rows quoted"] = "\"" + Clean.TrimEnd().Replace("\n", "\"\n\"") + "\"\n",
        ["thousands marks"] =
            "time\theog\tveog\n" + Lines(Rows, row => $"{row / 250.0:F3}\t{Heog(row)}\t{Veog(row):N2}"),
        ["exponents"] = "time,heog,veog\n" + Lines(Rows, row => $"{row / 250.0:E6},{Heog(row):E6},{Veog(row):E6}"),
        ["typographic minus"] = Clean.Replace('-', '\u2212'),
        ["title rows"] = "sep=,\nMorning session, left eye,\nSubject,7,\n\n" + Clean,
        ["title rows with numbers"] = "Recorded 2024-01-05 10:30,,\n2024,,\nSubject: 4,,\n" + Clean,
        ["blank rows"] = "\n" + Clean.Replace("0.100,", "\n,,\n  \n0.100,") + "\n\n",
        ["comments"] = "# made by hand\n" + Clean.Replace("0.100,", "# sneezed\n0.100,"),
        ["header in a comment"] = "# " + Clean,
        ["header repeated"] = Clean.Replace("0.100,", "time,heog,veog\n0.100,"),
        ["row of totals"] = Clean + "Total,12.5,99.5\n",
        ["row of units"] = "time,heog,veog\n(s),(uV),(uV)\n" + Body,
        ["upper case"] = Clean.ToUpperInvariant(),
        ["synonyms"] = "Timestamp,EOG horizontal [uV],Vertical (V)\n" + Body,
        ["roles in brackets"] = "t,EOG (horizontal),EOG（vertical）\n" + Body,
        ["untitled time last"] = "heog,veog,\n" + Lines(Rows, row => $"{Heog(row)},{Veog(row)},{row * 4}"),
        ["trailing separators"] = Clean.Replace("\n", ",\n"),
        ["index of a data frame"] =
            ",time,heog,veog\n" + Lines(Rows, row => $"{row},{row / 250.0},{Heog(row)},{Veog(row)}"),
        ["row names from R"] =
            "time heog veog\n" + Lines(Rows, row => $"\"{row + 1}\" {row / 250.0} {Heog(row)} {Veog(row)}"),
        ["counter, label and notes"] =
            "Counter,heog,label,veog,notes,t\n"
            + Lines(Rows, row => $"{row % 16},{Heog(row)},{row / 9},{Veog(row)},\"a, b\",{row / 250.0}"),
        ["milliseconds, stated"] = Timed("Time (ms)", row => $"{row * 4}"),
        ["milliseconds, unstated"] = Timed("time", row => $"{120_885 + row * 4}"),
        ["microseconds"] = Timed("time_us", row => $"{row * 4000}"),
        ["seconds since 1970"] = Timed("timestamp", row => $"{1.7e9 + row / 250.0:F3}"),
        ["clock time over midnight"] = Timed("time", row => $"{BeforeMidnight.AddMilliseconds(row * 4):HH:mm:ss.fff}"),
        ["ISO date and time"] = Timed("when", row =>
            $"{BeforeMidnight.AddMilliseconds(row * 4):yyyy-MM-ddTHH:mm:ss.fff}+01:00"
        ),
        ["American date and time"] = Timed("time", row =>
            $"{BeforeMidnight.AddMilliseconds(row * 4):M/d/yyyy h:mm:ss.fff tt}"
        ),
        ["minutes and seconds over the hour"] = Timed("time", row =>
            $"{BeforeMidnight.AddMilliseconds(row * 4):mm:ss.fff}"
        ),
        ["time in another language"] = Timed("Aika", row => $"{row / 250.0}"),
        ["rate in a note"] = "# Sampling rate: 250 Hz\nheog,veog\n" + Lines(Rows, row => $"{Heog(row)},{Veog(row)}"),
        ["serial monitor and plotter"] = Lines(Rows, row =>
            $"{BeforeMidnight.AddMilliseconds(row * 4):HH:mm:ss.fff} -> heog:{Heog(row)},veog:{Veog(row)}"
        ),
        ["names between the numbers"] =
            "Starting up\n" + Lines(Rows, row => $"millis: {row * 4} heog: {Heog(row)} veog: {Veog(row)}"),
    };

    public static TheoryData<string> VariantNames => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(VariantNames))]
    public void Table_SavedAnotherWay_ReadsAsTheCleanOne(string variant) =>
        AssertClean(_folder.Write("a.csv", Variants[variant]));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Table_InAnotherEncoding_ReadsAsTheCleanOne(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        var path = _folder.WriteBytes(
            "a.csv",
            [.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes("time,heog (µV),veog\n" + Body)]
        );

        AssertClean(path);
        Assert.Equal("uV", Recording.Open(path).Channels[0].Unit);
    }

    [Fact]
    public void Table_WithNoHeader_FindsTheTimeAndNumbersTheChannels()
    {
        var recording = Recording.Open(_folder.Write("a.csv", Body));

        Assert.Equal([new Channel("ch1"), new Channel("ch2")], recording.Layout.Channels);
        Assert.Equal(250, recording.Layout.RateHz);
        Assert.Equal(Frames(Rows), recording.AllFrames());
    }

    [Theory]
    [InlineData("512\n498\n505\n", new[] { 512.0, 498, 505 })]
    [InlineData("512,498\n500,501\n", new[] { 512.0, 498, 500, 501 })]
    [InlineData("12,50\n1,05\n-3,75\n", new[] { 12.5, 1.05, -3.75 })]
    [InlineData("heog\n12,5\n1,5\n", new[] { 12.5, 1.5 })]
    [InlineData("a;b\n1.234,5;1.234\n2.000,25;987\n", new[] { 1234.5, 1234, 2000.25, 987 })]
    [InlineData("0,7\n1,9\n2,8\n3,-7\n4,5\n", new[] { 7.0, 9, 8, -7, 5 })]
    [InlineData("a,b\n1,NaN\n,4\n5,n/a\n7,8\n", new[] { 1, double.NaN, double.NaN, 4, 5, double.NaN, 7, 8 })]
    [InlineData("Subject: 4\n512\n498\n505\n", new[] { 512.0, 498, 505 })]
    [InlineData("sample\n7\n3\n9\n", new[] { 7.0, 3, 9 })]
    public void Table_WithNoTime_ReadsAtTheGivenRate(string text, double[] frames) =>
        Assert.Equal(frames, Recording.Open(_folder.Write("a.txt", text), new() { RateHz = 100 }).AllFrames());

    [Theory]
    [InlineData("heog,veog\n5,2\n3,4\n", "--rate")]
    [InlineData("time\theog\n0\t1,234\n4\t987\n", "decimals or thousands")]
    [InlineData("time,heog\n0,004,1,5\n0,008,2,5\n", "2 titles in line 1 but 4 cells")]
    [InlineData("time,heog\n0.3,1\n0.2,5\n0.1,3\n", "does not run forwards")]
    [InlineData("time,heog\n0.000,12 uV\n0.004,13 uV\n", "not a number")]
    [InlineData("time,label\n0.000,a\n0.004,b\n", "no column of samples")]
    [InlineData("onset\tduration\ttrial_type\n1\t1\tleft\n", "is an events file")]
    [InlineData("time,heog\n", "no rows of numbers")]
    [InlineData("PK\u0003\u0004", "workbook")]
    [InlineData("", "is empty")]
    public void Table_ThatIsAmbiguousOrUseless_IsRefusedWithTheCause(string text, string cause) =>
        AssertRefused(_folder.Write("a.csv", text), cause);

    [Fact]
    public void MarkerColumn_WithEntries_GivesEventsAndNoChannel()
    {
        var text =
            "time,heog,marker\n"
            + Lines(100, row =>
                $"{row / 100.0},{Heog(row)},{(row == 10 ? "7" : row is >= 50 and < 70 ? "left" : "0")}"
            );
        var recording = Recording.Open(_folder.Write("a.csv", text));

        Assert.Equal("heog", Assert.Single(recording.Channels).Name);
        Assert.Equal([new(0.1, 0, "7"), new(0.5, 0.2, "left")], recording.Events);
    }

    private static string Timed(string title, Func<int, FormattableString> stamp) =>
        $"{title},heog,veog\n" + Lines(Rows, row => $"{Text(stamp(row))},{Heog(row)},{Veog(row)}");

    private static void AssertClean(string path)
    {
        var recording = Recording.Open(path);
        Assert.Equal([ChannelRole.Heog, ChannelRole.Veog], recording.Channels.Select(channel => channel.Role));
        Assert.Equal(250, recording.Layout.RateHz);
        Assert.Equal(Frames(Rows), recording.AllFrames());
    }
}
