using System.Text;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class EventsFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private static readonly Annotation[] Expected =
    [
        new(0.5, 1.25, "left"),
        new(4, 0, "long blink"),
        new(8.125, 1, "left"),
    ];

    [Theory]
    [InlineData("onset\tduration\ttrial_type\n0.5\t1.25\tleft\n4\t0\tlong blink\n8.125\t1\tleft\n")]
    [InlineData("onset\tduration\ttrial_type\r\n8.125\t1\tleft\r\n\r\n0.5\t1.25\t\"left\"\r\n4\tn/a\tlong blink")]
    [InlineData(
        "Cues, start of the day\n\nONSET;Duration;Trial Type\n0,5;1,25;left\n;;\n4;;long blink\n8,125;1;left\n"
    )]
    [InlineData("value,trial_type,duration,onset\n1,left,1.25,0.5\n2,long blink,0,4\n1,left,1,8.125\n")]
    [InlineData("onset duration trial_type\n0.5  1.25 left\n4 0 long blink\n8.125 1 left\n")]
    [InlineData("onset,duration,trial_type\ns,s,-\n0.5,1.25,left\n4,0,\"long\nblink\"\n8.125,1,left\n")]
    [InlineData("start\tend\tlabel\n0.5\t1.75\tleft\n4\t4\tlong blink\n8.125\t9.125\tleft\n")]
    [InlineData("onset (ms)\tduration (ms)\ttrial_type\n500\t1250\tleft\n4000\t0\tlong blink\n8125\t1000\tleft\n")]
    [InlineData("onset\tduration\ttrial_type\n500\t1250\tleft\n4000\t0\tlong blink\n8125\t1000\tleft\n")]
    [InlineData("onset\tduration\ttrial_type\n00:00:00.500\t1.25\tleft\n0:04\t0\tlong blink\n00:00:08.125\t1\tleft\n")]
    [InlineData(
        "onset\tduration\ttrial_type\n10:00:00.500\t1.25\tleft\n10:00:04\t0\tlong blink\n10:00:08.125\t1\tleft\n"
    )]
    [InlineData("0.5\t1.25\tleft\n4\t0\tlong blink\n8.125\t1\tleft\n")]
    [InlineData("0.5\t1.25\tleft\n4\t0\tlong blink\n8.125\t1\tleft\n9.5\t1")]
    [InlineData("0.5\t1.25\tleft\n4\t0\tlong blink\n8.125\t1\tleft\n9.5\t1\tle")]
    public void Events_SavedAnotherWay_ReadAsTheCleanOnes(string text)
    {
        _folder.Write("a_events.tsv", text);

        Assert.Equal(Expected, Recording.Open(TenSecondsFromTenOClock()).Events);
    }

    [Fact]
    public void Events_InUtf16UnderAnotherLetterCase_AreFound()
    {
        File.WriteAllText(
            _folder.PathOf("A_Events.TSV"),
            "onset\tduration\ttrial_type\n1\t2\tgauche é\n",
            Encoding.Unicode
        );

        Assert.Equal([new(1, 2, "gauche é")], Recording.Open(TenSecondsFromTenOClock()).Events);
    }

    [Theory]
    [InlineData("onset\tduration\ttrial_type\n1\t1\tleft\nsoon\t1\tright\n", "line 3")]
    [InlineData("onset\tduration\ttrial_type\n1\t-1\tleft\n", "line 2")]
    [InlineData("onset,duration,trial_type\n1,5,1,left\n", "line 2")]
    [InlineData("1\t2\tleft\n3\t4\tright\n5\t6\tup\n", "does not say what its columns are")]
    [InlineData("onset\tduration\ttrial_type\n#REF!\t1\tleft\n", "line 2")]
    [InlineData("onset\tduration\ttrial_type\n1\t1\t\"left\n2\t1\tup\"\n", "quotation mark in line 2")]
    [InlineData("onset\tduration\n1\t1\n", "no column of labels")]
    [InlineData("remember the gel\n", "holds no events")]
    public void Events_ThatMakeNoSense_AreRefusedWithTheCause(string text, string cause)
    {
        _folder.Write("a_events.tsv", text);

        AssertRefused(TenSecondsFromTenOClock(), cause);
    }

    [Fact]
    public void Events_InAnOldCodePage_AreReadWithAWarning()
    {
        File.WriteAllText(
            _folder.PathOf("a_events.tsv"),
            "onset\tduration\ttrial_type\n1\t2\tgauche é\n",
            Encoding.Latin1
        );
        var recording = Recording.Open(TenSecondsFromTenOClock());

        Assert.Equal([new(1, 2, "gauche é")], recording.Events);
        recording.AssertWarns("not UTF-8");
    }

    [Fact]
    public void Events_BeyondTheEnd_AreKeptWithAWarning()
    {
        _folder.Write("a_events.tsv", "onset\tduration\ttrial_type\n1\t1\tleft\n60\t1\tright\n");
        var recording = Recording.Open(TenSecondsFromTenOClock());

        Assert.Equal([1, 60], recording.Events.Select(item => item.OnsetSeconds));
        recording.AssertWarns("ends before 1 of the 2");
    }

    [Fact]
    public void Events_BesideAFileWithItsOwn_TakeTheirPlace()
    {
        var path = _folder.Save("a.edf", Clip(2500, 250, Expected));
        _folder.Write("a_events.tsv", "onset\tduration\ttrial_type\n1\t1\tup\n");
        var recording = Recording.Open(path);

        Assert.Equal([new(1, 1, "up")], recording.Events);
        recording.AssertWarns("used instead");
    }

    [Theory]
    [InlineData("=SUM(A1)")]
    [InlineData("+ (AFIB")]
    [InlineData("-2+3")]
    [InlineData("@cmd")]
    [InlineData("'=quoted")]
    public void Label_ThatASpreadsheetWouldRun_IsWrittenAsTextAndReadBack(string label)
    {
        var path = _folder.Save(
            "a.csv",
            new SignalClip(new([new(label)], 250), new double[] { 1, 3, 2 }, [new(0, 0, label)])
        );
        var recording = Recording.Open(path);

        Assert.Equal($"time,'{label}", File.ReadLines(path).First());
        Assert.EndsWith($"\t'{label}", File.ReadLines(_folder.PathOf("a_events.tsv")).Last(), StringComparison.Ordinal);
        Assert.Equal((label, label), (recording.Channels[0].Name, recording.Events[0].Label));
    }

    [Fact]
    public void Label_WithSeparatorsAndLineBreaks_StaysOneCell()
    {
        var path = _folder.Save("a.csv", Clip(10, 250, new Annotation(0, 0, "say \"hi\",=1\t=2\n=3")));

        Assert.Equal(
            "0.000\t0.000\t\"say \"\"hi\"\",=1 =2 =3\"",
            File.ReadLines(_folder.PathOf("a_events.tsv")).Last()
        );
        Assert.Equal("say \"hi\",=1 =2 =3", Assert.Single(Recording.Open(path).Events).Label);
    }

    private string TenSecondsFromTenOClock() =>
        _folder.Write("a.csv", "time,heog\n" + Lines(200, row => $"10:00:{row / 20.0:00.000},{Heog(row)}"));
}
