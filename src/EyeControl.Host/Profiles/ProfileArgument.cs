using System.CommandLine;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Profiles;

/// <summary>The <c>--profile</c> option.</summary>
internal sealed class ProfileArgument
{
    public Option<string> Option { get; } =
        new("--profile")
        {
            Description = "A profile's file, or the name of one in the app. Without it, the starter model is used.",
            HelpName = "PROFILE",
        };

    public string? Locate(ParseResult parsed) =>
        parsed.GetValue(Option) is { } given ? new ProfileStore(HomeFolder.Default).Locate(given) : null;

    /// <summary>Reads it without writing anything, and prints its warnings.</summary>
    public Profile Load(ParseResult parsed, Terminal terminal) =>
        Locate(parsed) is { } path ? ProfileFile.Load(path, terminal.Warn) : Profile.Starter;
}
