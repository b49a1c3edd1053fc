using System.CommandLine;
using EyeControl.Host.Cli;

namespace EyeControl.Host.App;

internal sealed class AppCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command("app", "Open the app. With no display, run the demo instead.");
        command.SetAction(_ => AppLauncher.HasDisplay ? AppLauncher.Run() : CommandLine.Run(["demo"], terminal));
        return command;
    }
}
