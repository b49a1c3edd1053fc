using System.CommandLine;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Commands;

internal sealed class SpectrumCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var command = new Command("spectrum", "Show a channel's FFT and Welch spectra, and measure its mains hum.");
        var arguments = new MonitorArguments(
            command,
            terminal,
            ("welch", "the power density"),
            ("fft", "the amplitudes")
        );
        var window = NumberOption.Create("--window", "SECONDS", "The length of Welch's windows; 2 by default.");
        command.Options.Add(window);
        command.SetAction(parsed =>
        {
            var windowSeconds = parsed.GetValue(window) ?? SpectrumReport.DefaultWindowSeconds;
            arguments.Present(
                parsed,
                SpectrumReport.Of(arguments.OpenExcerpt(parsed), parsed.GetValue(arguments.Channel), windowSeconds)
            );
        });
        return command;
    }
}
