using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Commands;

internal sealed class EcgCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command("ecg", "Find the heartbeats in a recording, with their rate and variability.");
        var arguments = new MonitorArguments(command, terminal, ("beats", "each beat"), ("leads", "the twelve leads"));
        command.SetAction(parsed =>
        {
            var excerpt = arguments.OpenExcerpt(parsed);
            var wantsLeads = arguments.ChosenTable(parsed) == "leads";
            if (wantsLeads && EcgLeads.Derive(excerpt.Layout) is [])
            {
                throw new InputException(
                    "The twelve leads cannot be derived; name the channels RA, LA and LL, or I and II."
                );
            }
            var channel = parsed.GetValue(arguments.Channel);
            var needsSamples = wantsLeads || parsed.GetValue(arguments.Plot) is not null;
            arguments.Present(
                parsed,
                needsSamples ? EcgReport.Full(excerpt, channel) : EcgReport.Brief(excerpt, channel)
            );
        });
        return command;
    }
}
