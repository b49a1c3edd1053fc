using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>The twelve standard leads, from electrodes or from stored leads, and the choice of one to count beats in.</summary>
internal static class EcgLeads
{
    public static IReadOnlyList<string> Names { get; } =
    ["I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6"];

    /// <summary>
    /// Every lead that the channels allow, in the standard order; none without RA, LA and LL or two of I, II and III.
    /// Beside limb electrodes, V1 to V6 (or C1 to C6) are electrodes too; beside leads, they are leads.
    /// </summary>
    public static IReadOnlyList<Derivation> Derive(SignalLayout layout)
    {
        Derivation? Site(params string[] names) => Derivation.Find(layout, names);
        var chest = Enumerable
            .Range(1, 6)
            .Select(number => (Name: Names[5 + number], Channel: Site($"V{number}", $"C{number}")));
        if (Site("RA") is { } rightArm && Site("LA") is { } leftArm && Site("LL") is { } leftLeg)
        {
            var centralTerminal = Derivation.Sum("Wilson", (rightArm, 1 / 3.0), (leftArm, 1 / 3.0), (leftLeg, 1 / 3.0));
            return
            [
                .. LimbLeads(leftArm.Minus(rightArm), leftLeg.Minus(rightArm)),
                .. chest.Select(lead => Named(lead.Name, lead.Channel?.Minus(centralTerminal))).OfType<Derivation>(),
            ];
        }
        Derivation[] limbs = (Site("I"), Site("II"), Site("III")) switch
        {
            ({ } one, { } two, _) => LimbLeads(one, two),
            ({ } one, null, { } three) => LimbLeads(one, Derivation.Sum("II", (one, 1), (three, 1))),
            (null, { } two, { } three) => LimbLeads(two.Minus(three), two),
            _ => [],
        };
        return limbs is []
            ? []
            : [.. limbs, .. chest.Select(lead => Named(lead.Name, lead.Channel)).OfType<Derivation>()];
    }

    /// <summary>The channel marked as ECG; or lead II; or the first with a lead's name; or the first with no other use.</summary>
    public static Derivation Choose(SignalLayout layout)
    {
        var marked = Derivation.Where(layout, channel => channel.Role == ChannelRole.Ecg);

        // The augmented leads get their role from their names, and are the poorest of a twelve-lead record.
        var isOnlyAugmented =
            marked.Count > 1 && marked.All(lead => Derivation.SiteOf(lead.Name) is "avr" or "avl" or "avf");
        IEnumerable<Derivation> ranked =
        [
            .. isOnlyAugmented ? [] : marked.OrderBy(lead => Derivation.SiteOf(lead.Name) != "ii").ToArray(),
            .. Derivation.Where(layout, channel => Derivation.SiteOf(channel.Name) == "ii"),
            .. Derive(layout).Skip(1),
            .. Derivation.Where(layout, channel =>
                Names.Contains(Derivation.SiteOf(channel.Name), StringComparer.OrdinalIgnoreCase)
            ),
            .. Derivation.Where(layout, channel => channel.Role == ChannelRole.None),
        ];
        return ranked.FirstOrDefault() ?? throw Derivation.NoneNamed(layout, "an ECG");
    }

    private static Derivation? Named(string name, Derivation? lead) => lead is null ? null : lead with { Name = name };

    private static Derivation[] LimbLeads(Derivation one, Derivation two) =>
        [
            one with
            {
                Name = "I",
            },
            two with
            {
                Name = "II",
            },
            Derivation.Sum("III", (two, 1), (one, -1)),
            Derivation.Sum("aVR", (one, -0.5), (two, -0.5)),
            Derivation.Sum("aVL", (one, 1), (two, -0.5)),
            Derivation.Sum("aVF", (two, 1), (one, -0.5)),
        ];
}
