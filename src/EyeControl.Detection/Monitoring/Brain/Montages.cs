using System.Text.RegularExpressions;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Brain;

/// <summary>Where on the head a channel lies, which decides how much alpha it shows.</summary>
internal enum ScalpRegion
{
    Other,
    Forehead,
    Back,
}

/// <summary>Bipolar montages of the 10-20 system, and the choice of channels when none is asked for.</summary>
internal static partial class Montages
{
    private static readonly Dictionary<string, string[]> Chains = new(StringComparer.OrdinalIgnoreCase)
    {
        ["longitudinal"] = ["Fp1 F7 T7 P7 O1", "Fp1 F3 C3 P3 O1", "Fz Cz Pz", "Fp2 F4 C4 P4 O2", "Fp2 F8 T8 P8 O2"],
        ["transverse"] = ["F7 Fp1 Fp2 F8", "F7 F3 Fz F4 F8", "T7 C3 Cz C4 T8", "P7 P3 Pz P4 P8", "P7 O1 O2 P8"],
    };

    private static readonly Dictionary<string, string> OlderNames = new()
    {
        ["T7"] = "T3",
        ["T8"] = "T4",
        ["P7"] = "T5",
        ["P8"] = "T6",
    };

    public static IReadOnlyCollection<string> Names => Chains.Keys;

    /// <summary>Those pairs of the montage whose electrodes were recorded; perhaps none.</summary>
    public static IReadOnlyList<Derivation> Pairs(SignalLayout layout, string montage) =>
        [
            .. (
                Chains.GetValueOrDefault(montage)
                ?? throw new InputException($"There is no montage '{montage}'; choose {string.Join(" or ", Names)}.")
            )
                .Select(chain =>
                    chain
                        .Split(' ')
                        .Select(site => Derivation.Find(layout, site, OlderNames.GetValueOrDefault(site, site)))
                        .ToArray()
                )
                .SelectMany(sites =>
                    sites.Zip(sites.Skip(1), (front, back) => back is null ? null : front?.Minus(back))
                )
                .OfType<Derivation>(),
        ];

    /// <summary>The occipital channels, where alpha is strongest; or those marked as EEG; or the first that might be.</summary>
    public static IReadOnlyList<Derivation> Choose(SignalLayout layout)
    {
        var marked = Derivation.Where(layout, channel => channel.Role == ChannelRole.Eeg);
        IReadOnlyList<Derivation>[] ranked =
        [
            [.. marked.Where(IsOccipital)],
            marked,
            [.. Derivation.Where(layout, _ => true).Where(IsOccipital)],
            Derivation.Where(layout, channel => IsSite(channel.Name)),
            [.. Derivation.Where(layout, channel => channel.Role == ChannelRole.None).Take(1)],
            [.. Derivation.Where(layout, channel => channel.Role == ChannelRole.Veog).Take(1)],
        ];
        return ranked.FirstOrDefault(channels => channels.Count > 0) ?? throw Derivation.NoneNamed(layout, "an EEG");

        static bool IsOccipital(Derivation channel) => Derivation.SiteOf(channel.Name) is "o1" or "oz" or "o2";
    }

    /// <summary>The channel nearest the eyes, if the names tell.</summary>
    public static Derivation? NearEyes(SignalLayout layout) =>
        layout.IndexOf(ChannelRole.Veog) is >= 0 and var vertical
            ? Derivation.Of(layout, vertical)
            : Derivation.Find(layout, "Fp1", "Fp2", "Fpz", "AF7", "AF8");

    public static bool IsSite(string channelName) => TenTwentySite().IsMatch(Derivation.SiteOf(channelName));

    public static ScalpRegion RegionOf(string channelName)
    {
        var sites = Derivation.SiteOf(channelName).Split('-');
        return sites.Any(site => BackSite().IsMatch(site)) ? ScalpRegion.Back
            : sites.Any(site => ForeheadSite().IsMatch(site)) || ChannelRoles.FromName(channelName) == ChannelRole.Veog
                ? ScalpRegion.Forehead
            : ScalpRegion.Other;
    }

    [GeneratedRegex(@"^((fp|af|fc|ft|cp|tp|po|f|c|t|p|o)(\d{1,2}|z)(-|$))+")]
    private static partial Regex TenTwentySite();

    [GeneratedRegex(@"^p?o(\d|z)$")]
    private static partial Regex BackSite();

    [GeneratedRegex(@"^(fp|af)(\d|z)$")]
    private static partial Regex ForeheadSite();
}
