using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Detection.Monitoring;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Commands;

internal sealed class StagesCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command(
            "stages",
            "Show a signal after each digital stage of a front end, and each stage's Bode plot."
        );
        var arguments = new MonitorArguments(
            command,
            terminal,
            ("signals", "the signal after each stage"),
            ("bode", "each stage's gain and phase")
        );
        arguments.RecordingPath.Arity = ArgumentArity.ZeroOrOne;
        arguments.RecordingPath.Description = "The recording. Without one, the Bode plots are for --rate, or 1000 Hz.";
        var frontEnd = new Option<string>("--front-end")
        {
            Description = $"One of {string.Join(", ", FrontEndPresets.All.Select(preset => preset.Name))}.",
            HelpName = "NAME",
            DefaultValueFactory = _ => FrontEndPresets.Magdalena.Name,
        };
        command.Options.Add(frontEnd);
        command.SetAction(parsed =>
        {
            var preset = FrontEndPresets.Named(parsed.GetRequiredValue(frontEnd));
            if (parsed.GetValue(arguments.RecordingPath) is not null)
            {
                arguments.Present(
                    parsed,
                    StagesReport.Of(preset, arguments.OpenExcerpt(parsed), parsed.GetValue(arguments.Channel))
                );
                return;
            }
            if (arguments.ChosenTable(parsed) == "signals")
            {
                throw new InputException("--signals has no signal to filter; name a recording.");
            }
            var rateHz = parsed.GetValue(arguments.Recordings.Rate) ?? StagesReport.DefaultRateHz;
            SettingCheck.RequireWithin("--rate", rateHz, 1, 50_000, "Hz");
            arguments.Present(parsed, StagesReport.Of(preset, rateHz));
        });
        return command;
    }
}
