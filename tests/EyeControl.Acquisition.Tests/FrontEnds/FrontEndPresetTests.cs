using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.FrontEnds;
using MathNet.Numerics;

namespace EyeControl.Acquisition.Tests.FrontEnds;

public sealed class FrontEndPresetTests
{
    private const double HalfPowerDecibels = -3.01;

    [Theory]
    [InlineData("dhaka", 0.016, 48.2)]
    [InlineData("magdalena", 0.15, 40)]
    [InlineData("magdalena-emg", 20, 500)]
    [InlineData("mask", 5.5, 120)]
    [InlineData("hyderabad", 0.05, 30)]
    [InlineData("sastra", 0.1, 70)]
    [InlineData("sastra-parts", 2.8, 10.3)]
    public void AnalogueBand_HasItsStatedEdges(string name, double lowHz, double highHz)
    {
        var band = FrontEndPresets.Named(name).CreateAnalogueBand(2000);

        Assert.Equal(HalfPowerDecibels, band.GainDecibelsAt(lowHz), 0.35);
        Assert.Equal(HalfPowerDecibels, band.GainDecibelsAt(highHz), 0.35);
    }

    [Theory]
    [InlineData("dhaka", 1000, 40, 45)]
    [InlineData("dhaka", 187.3, 40, 45)]
    [InlineData("dhaka-ecg", 360, 40, 45)]
    [InlineData("dhaka-emg", 1000, 100, 105)]
    [InlineData("dhaka-emg", 250, 100, 105)]
    [InlineData("dhaka-emg", 4000, 100, 105)]
    public void DhakaLowPass_MeetsItsStatedBands(string name, double rateHz, double passHz, double stopHz)
    {
        var filter = Assert.Single(FrontEndPresets.Named(name).DigitalStages).Create(rateHz);

        Assert.All(Generate.LinearSpaced(400, 0, passHz), hz => Assert.InRange(filter.GainDecibelsAt(hz), -0.5, 0.5));
        Assert.InRange(Generate.LinearSpaced(3000, stopHz, rateHz / 2).Max(filter.GainDecibelsAt), -70, -60);
    }

    [Theory]
    [InlineData("dhaka", 45)]
    [InlineData("dhaka-emg", 105)]
    public void DhakaLowPass_At1000Hz_HasEqualRipples(string name, double stopHz)
    {
        var filter = FrontEndPresets.Named(name).DigitalStages[0].Create(1000);
        var gains = Generate.LinearSpaced(8000, stopHz, 500).Select(filter.GainDecibelsAt).ToArray();

        var peaks = gains[1..^1].Where((gain, index) => gain > gains[index] && gain > gains[index + 2]).ToList();

        Assert.InRange(peaks.Max() - peaks.Min(), 0, 1);
    }

    [Theory]
    [InlineData("magdalena", 60, 250)]
    [InlineData("magdalena", 60, 1000)]
    [InlineData("mask", 60, 500)]
    [InlineData("hyderabad", 50, 250)]
    [InlineData("sastra", 50, 250)]
    public void Notch_HasAQOfSix(string name, double mainsHz, double rateHz)
    {
        var notch = FrontEndPresets.Named(name).DigitalStages[0].Create(rateHz);

        var stopped = Generate
            .LinearRange(30, 0.01, 90)
            .Where(hz => notch.GainDecibelsAt(hz) < HalfPowerDecibels)
            .ToList();

        Assert.Equal(6, mainsHz / (stopped[^1] - stopped[0]), 0.03);
        Assert.True(notch.GainDecibelsAt(mainsHz) < -80);
    }

    [Fact]
    public void MagdalenaLowPass_FallsThirtyDecibelsAnOctave()
    {
        var lowPass = FrontEndPresets.Magdalena.DigitalStages[2].Create(10000);

        Assert.Equal(30.1, lowPass.GainDecibelsAt(80) - lowPass.GainDecibelsAt(160), 0.1);
    }

    [Theory]
    [InlineData("dhaka", 9.766)]
    [InlineData("magdalena", 0.349)]
    [InlineData("magdalena-ecg", 1.953)]
    [InlineData("magdalena-emg", 4.883)]
    [InlineData("MASK", 3.229)]
    [InlineData("hyderabad", 1.288)]
    [InlineData("sastra", 0.977)]
    public void Gain_GivesMicrovoltsPerCount(string name, double microvolts) =>
        Assert.Equal(microvolts, FrontEndPresets.Named(name).MicrovoltsPerCount, 0.001);

    [Fact]
    public void Named_UnknownName_ListsTheChoices() =>
        Assert.Contains(
            "hyderabad",
            Assert.Throws<InputException>(() => FrontEndPresets.Named("delhi")).Message,
            StringComparison.Ordinal
        );
}
