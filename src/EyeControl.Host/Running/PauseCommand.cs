using System.CommandLine;
using EyeControl.Host.Cli;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Running;

/// <summary><c>pause</c>: for a shortcut of the desktop's own, since Wayland lets no program claim a global key.</summary>
internal sealed class PauseCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command("pause", "Pause the EyeControl that is running, as the Pause key does.");
        command.SetAction(_ => PauseRequest.Send(HomeFolder.Default));
        return command;
    }
}
