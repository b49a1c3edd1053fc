using System.CommandLine;
using EyeControl.Actuators.Wheelchair.Drivers;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Sources;

/// <summary>The ports that a search for boards must not open. A Sabertooth never speaks, and a probe could move it.</summary>
internal static class ChairPorts
{
    /// <summary><c>--chair</c>, for a verb that searches for boards but does not drive.</summary>
    public static Option<string> CreateOption() =>
        new("--chair") { Description = "A wheelchair's port, which is then left alone.", HelpName = "PORT" };

    /// <summary>The chair of this profile, of every stored profile, and of a <c>--chair</c> option.</summary>
    public static IReadOnlyList<string> Known(Profile profile, string? chairOption = null, HomeFolder? home = null)
    {
        var store = new ProfileStore(home ?? HomeFolder.Default);
        string?[] addresses =
        [
            chairOption,
            profile.Chair.Port,
            .. store.Names.Select(name => ProfileFile.TryLoad(store.PathOf(name))?.Chair.Port),
        ];
        return [.. addresses.OfType<string>().Select(address => ChairAddress.Parse(address).Port).OfType<string>()];
    }
}
