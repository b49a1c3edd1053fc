using System.CommandLine;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Commands;

internal sealed class EmgCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command("emg", "Find a muscle's contractions, their strength and signs of fatigue.");
        var arguments = new MonitorArguments(
            command,
            terminal,
            ("contractions", "each contraction"),
            ("envelope", "the envelope")
        );
        command.SetAction(parsed =>
            arguments.Present(parsed, EmgReport.Of(arguments.OpenExcerpt(parsed), parsed.GetValue(arguments.Channel)))
        );
        return command;
    }
}
