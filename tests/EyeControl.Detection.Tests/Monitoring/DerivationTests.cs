using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Brain;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class DerivationTests
{
    [Fact]
    public void TenElectrodes_GiveTheTwelveLeadsByTheirDefinitions()
    {
        var (ra, la, ll) = (1.0, 4.0, 13.0);
        double[] chest = [20, 30, 40, 50, 60, 70];

        var leads = EcgLeads.Derive(LayoutOf("RA LA LL V1 V2 V3 C4 C5 C6"));

        Assert.Equal(EcgLeads.Names, leads.Select(lead => lead.Name));
        Assert.Equal(
            [
                la - ra,
                ll - ra,
                ll - la,
                ra - (la + ll) / 2,
                la - (ra + ll) / 2,
                ll - (ra + la) / 2,
                .. chest.Select(site => site - (ra + la + ll) / 3),
            ],
            leads.Select(lead => Math.Round(lead.ValuesIn([ra, la, ll, .. chest], 9)[0], 9))
        );
    }

    [Theory]
    [InlineData("I II", 3, 12)]
    [InlineData("I III", 3, 9)]
    [InlineData("II III", 12, 9)]
    public void AnyTwoLimbLeads_GiveAllSix(string names, double first, double second) =>
        Assert.Equal(
            [3, 12, 9, -7.5, -3, 10.5],
            EcgLeads.Derive(LayoutOf(names)).Select(lead => lead.ValuesIn([first, second], 2)[0])
        );

    [Fact]
    public void LeadsDerivedFromIAndII_AgreeWithThoseThatTheMachineStored()
    {
        var recording = Recording.Open(Requires.Shared("recordings/ecg-12-lead/s0010_re.hea"));
        var excerpt = new Excerpt(recording.Layout, recording.OpenSource);

        var leads = EcgLeads.Derive(recording.Layout);

        Assert.Equal(EcgLeads.Names, leads.Select(lead => lead.Name));
        foreach (var lead in leads.Skip(2).Take(4))
        {
            var gap = excerpt.Read(lead.Minus(Derivation.Parse(recording.Layout, lead.Name)));
            Assert.Equal(0.001, gap.Samples.Max(Math.Abs), 1e-9);
        }
    }

    [Theory]
    [InlineData("MLII V1", "MLII")]
    [InlineData("V5 V2", "V5")]
    [InlineData("i ii iii avr avl avf", "ii")]
    [InlineData("PLETH V5", "V5")]
    [InlineData("heog veog A2", "A2")]
    [InlineData("heog A1 ecg", "ecg")]
    [InlineData("RA LA LL", "II")]
    public void EcgChannel_IsChosenByRoleThenByName(string names, string expected) =>
        Assert.Equal(expected, EcgLeads.Choose(LayoutOf(names)).Name);

    [Fact]
    public void OnlyEyeChannels_AreNotTakenForAnEcg() =>
        Assert.Throws<InputException>(() => EcgLeads.Choose(LayoutOf("heog veog")));

    [Theory]
    [InlineData("Fp1. Cz.. O1.. O2..", "O1 O2")]
    [InlineData("Fp1 Cz status", "Fp1 Cz")]
    [InlineData("A0 eeg", "eeg")]
    [InlineData("heog veog", "veog")]
    public void EegChannels_AreChosenByRoleThenBySite(string names, string expected) =>
        Assert.Equal(expected.Split(' '), Montages.Choose(LayoutOf(names)).Select(channel => channel.Name));

    [Fact]
    public void Montage_TakesThePairsThatWereRecordedUnderOldOrNewNames() =>
        Assert.Equal(
            ["Fp1-F7", "F7-T3", "Cz-Pz"],
            Montages.Pairs(LayoutOf("Fp1 F7 T3 Cz Pz O2"), "longitudinal").Select(pair => pair.Name)
        );

    [Theory]
    [InlineData("fp1-FP2", -9)]
    [InlineData("2-1", 9)]
    [InlineData("Fpz-Cz", 100)]
    [InlineData("Fpz-Cz-Fp1", 99)]
    public void ChannelText_NamesAChannelOrADifference(string text, double expected) =>
        Assert.Equal([expected], Derivation.Parse(LayoutOf("Fp1. Fp2. Fpz-Cz"), text).ValuesIn([1, 10, 100], 3));

    [Fact]
    public void ChannelsOfDifferentUnits_AreNotSubtracted() =>
        Assert.Throws<InputException>(() =>
            Derivation.Parse(new([new("a", Unit: "mV"), new("b", Unit: "uV")], 100), "a-b")
        );

    [Fact]
    public void Excerpt_KeepsTheTimesOfTheWholeAndEachChannelsOwnRate()
    {
        var layout = LayoutOf("fast slow");
        double[] frames = [.. Enumerable.Range(0, 10_000).SelectMany(frame => new double[] { frame, frame / 4 })];
        var excerpt = Excerpt.Of(new SignalClip(layout, frames, [])) with
        {
            FromSeconds = 40,
            ToSeconds = 42,
            ChannelRatesHz = [100, 25],
        };

        var slow = excerpt.Read(Derivation.Of(layout, 1));

        Assert.Equal((40, 25), (slow.StartSeconds, slow.RateHz));
        Assert.Equal(Enumerable.Range(1000, 50).Select(value => (double)value), slow.Samples);
    }

    private static SignalLayout LayoutOf(string names) =>
        new([.. names.Split(' ').Select(name => new Channel(name, ChannelRoles.FromName(name)))], 100);
}
