using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards;

/// <summary>Decides what each input of a board carries: by --channels, else by its name, else by the front end.</summary>
internal static class Wiring
{
    private static readonly ChannelRole[] UsualRoles = [ChannelRole.Heog, ChannelRole.Veog];

    /// <summary>How many of these inputs, from the first, a board should be asked to send.</summary>
    public static int InputsNeeded(IReadOnlyList<Channel> inputs, BoardOptions options, int usualEogInputs = 2) =>
        Math.Max(1, Assign(inputs, options, usualEogInputs).ToList().FindLastIndex(HasRole) + 1);

    public static IReadOnlyList<Channel> Assign(
        IReadOnlyList<Channel> inputs,
        BoardOptions options,
        int usualEogInputs = 2
    )
    {
        if (!string.IsNullOrWhiteSpace(options.Channels) || inputs.Any(HasRole))
        {
            return ChannelRoles.Assign(inputs, options.Channels);
        }
        var roles = options.FrontEnd?.Channels.Select(channel => channel.Role) ?? UsualRoles.Take(usualEogInputs);
        return [.. inputs.Select((input, index) => input with { Role = roles.ElementAtOrDefault(index) })];
    }

    private static bool HasRole(Channel channel) => channel.Role != ChannelRole.None;
}
