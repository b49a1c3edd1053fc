using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Detection.Monitoring.Brain;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Commands;

internal sealed class EegCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command("eeg", "Measure the EEG's bands, and tell open, closed and blinking eyes apart.");
        var arguments = new MonitorArguments(
            command,
            terminal,
            ("bands", "each channel's power in each band"),
            ("eyes", "the eyes in each five seconds")
        );
        arguments.Channel.Description = "Channels or bipolar pairs to average, such as O1,O2 or Fp1-Fp2.";
        var montage = new Option<string?>("--montage")
        {
            Description = "A bipolar montage of the 10-20 system.",
        }.AcceptOnlyFromAmong([.. Montages.Names]);
        var baseline = new Option<string?>("--baseline")
        {
            Description = "A recording to compare alpha power with, such as one with the eyes open.",
            HelpName = "REC",
        };
        command.Options.Add(montage);
        command.Options.Add(baseline);
        command.SetAction(parsed =>
        {
            var (channels, montageName) = (parsed.GetValue(arguments.Channel), parsed.GetValue(montage));
            if (channels is not null && montageName is not null)
            {
                throw new InputException("--channel and --montage each choose the channels; give only one.");
            }
            var excerpt = arguments.OpenExcerpt(parsed);
            var other = parsed.GetValue(baseline) is { } path ? Excerpt.Of(arguments.Open(parsed, path)) : null;
            arguments.Present(parsed, EegReport.Of(excerpt, channels ?? montageName, other));
        });
        return command;
    }
}
