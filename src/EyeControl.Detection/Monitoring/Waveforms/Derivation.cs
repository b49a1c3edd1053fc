using System.Globalization;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Monitoring.Waveforms;

/// <summary>A weighted sum of channels: one channel, a bipolar pair, or an ECG lead.</summary>
internal sealed record Derivation(string Name, string Unit, IReadOnlyList<(int Channel, double Weight)> Terms)
{
    private const int MostListedChannels = 20;
    private static readonly string[] Decorations = ["ecg", "ekg", "eeg", "lead", "ref"];

    public static Derivation Of(SignalLayout layout, int channel) =>
        new(layout.Channels[channel].Name.TrimEnd('.'), layout.Channels[channel].Unit, [(channel, 1)]);

    /// <summary>A name, a number from 1, or a pair such as <c>Fp1-Fp2</c>.</summary>
    public static Derivation Parse(SignalLayout layout, string text)
    {
        if (FindByNameOrNumber(layout, text) is { } single)
        {
            return single;
        }
        for (var dash = text.IndexOf('-'); dash >= 0; dash = text.IndexOf('-', dash + 1))
        {
            if (
                FindByNameOrNumber(layout, text[..dash]) is { } plus
                && FindByNameOrNumber(layout, text[(dash + 1)..]) is { } minus
            )
            {
                return plus.Minus(minus);
            }
        }
        throw new InputException($"There is no channel '{text}'; choose from {List(layout)}.");
    }

    public static InputException NoneNamed(SignalLayout layout, string kind) =>
        new($"No channel is named as {kind}; choose the channel that holds it from {List(layout)}.");

    /// <summary>The first channel at one of these sites, however its file spells it.</summary>
    public static Derivation? Find(SignalLayout layout, params string[] sites) =>
        sites.SelectMany(site => Where(layout, channel => SiteOf(channel.Name) == SiteOf(site))).FirstOrDefault();

    public static IReadOnlyList<Derivation> Where(SignalLayout layout, Func<Channel, bool> isWanted) =>
        [.. layout.Channels.Index().Where(entry => isWanted(entry.Item)).Select(entry => Of(layout, entry.Index))];

    /// <summary>The bare electrode site: <c>O1..</c> and <c>EEG O1-REF</c> both give <c>o1</c>.</summary>
    public static string SiteOf(string name)
    {
        var words = name.ToLowerInvariant().Split([' ', '.', '_', '-'], StringSplitOptions.RemoveEmptyEntries);
        var telling = words.Where(word => !Decorations.Contains(word)).ToArray();
        return string.Join('-', telling.Length > 0 ? telling : words);
    }

    public static Derivation Sum(string name, params (Derivation Part, double Weight)[] parts)
    {
        var first = parts[0].Part;
        if (parts.Select(part => part.Part).FirstOrDefault(part => part.Unit != first.Unit) is { } other)
        {
            throw new InputException(
                $"'{first.Name}' and '{other.Name}' have different units, so they cannot be combined; choose channels of one unit."
            );
        }
        return new Derivation(
            name,
            first.Unit,
            [.. parts.SelectMany(part => part.Part.Terms.Select(term => (term.Channel, term.Weight * part.Weight)))]
        );
    }

    public Derivation Minus(Derivation other) => Sum($"{Name}-{other.Name}", (this, 1), (other, -1));

    public double[] ValuesIn(ReadOnlySpan<double> frames, int width)
    {
        var values = new double[frames.Length / width];
        foreach (var (channel, weight) in Terms)
        {
            for (var frame = 0; frame < values.Length; frame++)
            {
                values[frame] += weight * frames[frame * width + channel];
            }
        }
        return values;
    }

    private static Derivation? FindByNameOrNumber(SignalLayout layout, string text) =>
        Where(layout, channel => channel.Name.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            is [var exact, ..]
            ? exact
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number)
        && number >= 1
        && number <= layout.Channels.Count
            ? Of(layout, number - 1)
        : Find(layout, text);

    private static string List(SignalLayout layout) =>
        string.Join(", ", layout.Channels.Take(MostListedChannels).Select(channel => channel.Name.TrimEnd('.')))
        + (layout.Channels.Count > MostListedChannels ? " and more" : "");
}
