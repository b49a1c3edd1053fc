using System.Globalization;

namespace EyeControl.Acquisition.Signals;

/// <summary>Gives channels their roles, from their names and from the text of <c>--channels</c>.</summary>
internal static class ChannelRoles
{
    private const string Example = "write it like heog=A4,veog=2 or, in column order, veog,heog";
    private static readonly string[] Skips = ["", "-", "_", "none", "skip"];

    // In order of precedence: "EMG vertical" is a muscle. A bare "EOG" says nothing about its direction.
    private static readonly (ChannelRole Role, string[] Words)[] Synonyms =
    [
        (ChannelRole.Emg, ["emg", "semg", "frontalis", "brow", "eyebrow", "eyebrows", "muscle"]),
        (ChannelRole.Ecg, ["ecg", "ekg", "mli", "mlii", "mliii", "avr", "avl", "avf"]),
        (ChannelRole.Eeg, ["eeg"]),
        (ChannelRole.Heog, ["heog", "eogh", "heo", "eogx", "horizontal", "horiz", "hor", "horizontaleog"]),
        (ChannelRole.Veog, ["veog", "eogv", "veo", "eogy", "vertical", "vert", "verticaleog"]),
    ];

    public static ChannelRole FromName(string name)
    {
        // A unit in brackets is no part of the name: "EOG (V)" is not vertical.
        var bracket = name.AsSpan().IndexOfAny('(', '[');
        var stem = Words(bracket > 0 ? name[..bracket] : name);
        string[] words = [.. Words(name), string.Concat(stem)];
        var role = Synonyms.FirstOrDefault(entry => entry.Words.Intersect(words).Any()).Role;
        return role != ChannelRole.None ? role
            : stem is ["h"] ? ChannelRole.Heog
            : ChannelRole.None;
    }

    /// <summary>A name from which <see cref="FromName"/> gets the channel's role, since files store only names.</summary>
    public static string NameWithRole(Channel channel)
    {
        if (channel.Role == ChannelRole.None || FromName(channel.Name) == channel.Role)
        {
            return channel.Name;
        }
        var role = channel.Role.ToSnakeCase();
        return FromName(channel.Name) == ChannelRole.None ? $"{role} {channel.Name}" : role;
    }

    /// <summary>
    /// Applies <c>heog=A4,veog=2</c> (a name, or a number from 1), <c>A4=heog</c>, or <c>veog,heog,-</c> in channel
    /// order. A role that is given out is taken from the channels that had it only by their name.
    /// </summary>
    public static IReadOnlyList<Channel> Assign(IReadOnlyList<Channel> channels, string? assignments)
    {
        if (string.IsNullOrWhiteSpace(assignments))
        {
            return channels;
        }
        var given = new Dictionary<int, ChannelRole>();
        foreach (var (position, entry) in assignments.Split(',', StringSplitOptions.TrimEntries).Index())
        {
            var (index, role) = ParseEntry(entry, position, channels);
            if (!given.TryAdd(index, role))
            {
                throw new InputException($"--channels names '{channels[index].Name}' twice; give it one role.");
            }
        }
        return
        [
            .. channels.Select(
                (channel, index) =>
                    given.TryGetValue(index, out var role) ? channel with { Role = role }
                    : given.ContainsValue(channel.Role) ? channel with { Role = ChannelRole.None }
                    : channel
            ),
        ];
    }

    private static (int Index, ChannelRole Role) ParseEntry(string entry, int position, IReadOnlyList<Channel> channels)
    {
        var sides = entry.Split(entry.Contains('=') ? '=' : ':', 2, StringSplitOptions.TrimEntries);
        if (sides is [var left, var right])
        {
            // "horizontal=veog" renames the column called horizontal; "heog=vertical" picks the one called vertical.
            var roleFirst = IsRoleName(left) || (!IsRoleName(right) && ParseRole(left) is not null);
            var (roleText, channelText) = roleFirst ? (left, right) : (right, left);
            var named = ParseRole(roleText) ?? throw UnknownRole(entry);
            return (Find(channelText, channels), named);
        }
        var role = ParseRole(entry) ?? throw UnknownRole(entry);
        return position < channels.Count
            ? (position, role)
            : throw new InputException($"--channels lists more roles than there are channels; {List(channels)}.");
    }

    private static bool IsRoleName(string text) =>
        Enum.GetNames<ChannelRole>().Contains(text, StringComparer.OrdinalIgnoreCase);

    private static ChannelRole? ParseRole(string text) =>
        Skips.Contains(text, StringComparer.OrdinalIgnoreCase) ? ChannelRole.None
        : FromName(text) is var role and not ChannelRole.None ? role
        : null;

    private static int Find(string text, IReadOnlyList<Channel> channels)
    {
        foreach (var (index, channel) in channels.Index())
        {
            if (
                text.Equals(channel.Name, StringComparison.OrdinalIgnoreCase)
                || text.Replace(" (", "(", StringComparison.Ordinal)
                    .Equals($"{channel.Name}({channel.Unit})", StringComparison.OrdinalIgnoreCase)
            )
            {
                return index;
            }
        }
        return
            int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= channels.Count
            ? number - 1
            : throw new InputException($"--channels names '{text}', which is not a channel; {List(channels)}.");
    }

    private static InputException UnknownRole(string entry) =>
        new($"'{entry}' in --channels names none of the roles heog, veog, emg, ecg, eeg and none; {Example}.");

    private static string List(IReadOnlyList<Channel> channels)
    {
        const int MostListed = 16;
        var names = channels.Take(MostListed).Select((channel, index) => $"{index + 1} '{channel.Name}'");
        return $"the channels are {string.Join(", ", names)}{(channels.Count > MostListed ? " and more" : "")}";
    }

    private static string[] Words(string name) =>
        string.Concat(name.Select(letter => char.IsLetter(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
