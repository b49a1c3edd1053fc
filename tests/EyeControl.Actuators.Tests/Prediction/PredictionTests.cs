using EyeControl.Acquisition;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;

namespace EyeControl.Actuators.Tests.Prediction;

public sealed class PredictionTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("über 30\nund 60\nUnd 10\n")]
    [InlineData("\uFEFFword,count\r\n\"über\",30\r\n\"und\",70\r\n")]
    [InlineData("# from uniq -c\n   70 und\n   30 u\u0308ber")]
    [InlineData("1\tund\t0.7\n2\tüber\t3e-1\n\n")]
    [InlineData("und,\"2,100\"\nüber,900")]
    [InlineData("# version 2.0\nund;2.100\nüber;900")]
    [InlineData("und;0,7\nüber;0,3")]
    public void WordList_UsualLayouts_GiveTheSameShares(string text)
    {
        var table = WordList.Open(_folder.Write("de.txt", text)).Load();
        Assert.Equal(
            (2, 0.3, 0.7),
            (table.Count, Math.Round(table.ShareOf("über"), 9), Math.Round(table.ShareOf("und"), 9))
        );
    }

    [Fact]
    public void WordList_WithoutCounts_TakesTheOrderAsTheRank() =>
        Assert.Equal(["zu", "aber"], WordList.Open(_folder.Write("de.txt", "zu\naber\nmit\n")).Load().Commonest("", 2));

    [Theory]
    [InlineData(new byte[0], "one word a line")]
    [InlineData(new byte[] { 0x31, 0x2C, 0x32, 0x0A }, "one word a line")]
    [InlineData(new byte[] { 0xFC, 0x62, 0x65, 0x72 }, "UTF-8")]
    [InlineData(null, "does not exist")]
    public void WordList_BadFile_IsRefusedInASentence(byte[]? bytes, string expected)
    {
        if (bytes is not null)
        {
            File.WriteAllBytes(_folder.PathOf("bad.txt"), bytes);
        }
        Assert.Contains(
            expected,
            Assert.Throws<InputException>(() => WordList.Open(_folder.PathOf("bad.txt"))).Message
        );
    }

    [Fact]
    public void English_BuiltIn_HasContractionsAndNoFragments()
    {
        var table = WordList.English.Load();
        Assert.Equal(["don't"], table.Commonest("do", 1));
        Assert.All("s ll didn ls hmm".Split(' '), fragment => Assert.Equal(0, table.ShareOf(fragment)));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("the", "th")]
    [InlineData("the", "thorax")]
    [InlineData("a", "qxж")]
    public void Forecast_AnyPrefix_SumsToOne(string previous, string prefix)
    {
        var learned = new ControlSettings().LearnedWords.Learn(new("the", "thorax"));
        var forecast = new Predictor(WordList.English.Load(), learned).Predict(previous, prefix, ["that"], 8);
        Assert.Equal(
            1,
            forecast.End + forecast.Letters.Values.Sum() + forecast.Words.Sum(word => word.Probability),
            1e-6
        );
    }

    [Fact]
    public void Forecast_AfterAWordTheUserPaired_PutsItsPartnerFirst()
    {
        var predictor = new Predictor(
            WordList.English.Load(),
            new ControlSettings().LearnedWords.Learn(new("my", "nebuliser"))
        );
        Assert.Equal("nebuliser", predictor.Predict("my", "", [], 3).Words[0].Word);
        Assert.Equal("you", predictor.Predict("and", "", [], 3).Words[0].Word);
    }

    [Fact]
    public void Learning_Endless_StaysBoundedAndKeepsTheCommonWords()
    {
        var learned = new ControlSettings().LearnedWords.Learn(new("", "aaron")).Learn(new("", "aaron"));
        learned = Enumerable.Range(0, 6000).Aggregate(learned, (all, index) => all.Learn(new("the", $"w{index}")));
        Assert.InRange(learned.Count, 4000, Learning.MostEntries);
        Assert.Equal(2, learned["aaron"]);
    }
}
