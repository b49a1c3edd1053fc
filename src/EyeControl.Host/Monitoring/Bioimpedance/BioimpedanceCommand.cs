using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Commands;
using EyeControl.Host.Monitoring.Reports;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Monitoring.Bioimpedance;

internal sealed class BioimpedanceCommand : ICliCommand
{
    private const double DefaultSeconds = 3;

    private readonly ProfileArgument _profile = new();
    private readonly Option<string?> _source = new("--source")
    {
        Description = "Measure with the magdalena board on this port, or auto.",
        HelpName = "PORT",
    };
    private readonly Option<bool> _accept = new("--accept-warning")
    {
        Description = "Confirm that the person has no pacemaker and no neurological disorder.",
    };
    private readonly Option<double?> _frequency = NumberOption.Create(
        "--frequency",
        "HZ",
        "The generator's frequency; by default the profile's, or 50000."
    );
    private readonly Option<double?> _seconds = NumberOption.Create(
        "--seconds",
        "SECONDS",
        "How long to measure; 3 by default."
    );
    private readonly Option<double?> _resistor = NumberOption.Create(
        "--resistor",
        "OHMS",
        "A known resistor is connected: add its reading to the profile's calibration."
    );

    public Command Build(Terminal terminal)
    {
        var command = new Command("bioimpedance", $"Measure the body's impedance. {Measurement.Warning}")
        {
            _source,
            _accept,
            _frequency,
            _seconds,
            _resistor,
            _profile.Option,
        };
        _profile.Option.Description = "The profile that keeps the calibration and the table.";
        var arguments = new MonitorArguments(command, terminal, ("voltages", "the voltage through time"));
        arguments.RecordingPath.Arity = ArgumentArity.ZeroOrOne;
        arguments.RecordingPath.Description = "A recording of the output in volts, in place of --source.";
        command.SetAction(parsed => Run(parsed, arguments, terminal));
        return command;
    }

    private void Run(ParseResult parsed, MonitorArguments arguments, Terminal terminal)
    {
        var (port, resistorOhms, profilePath) = (
            parsed.GetValue(_source),
            parsed.GetValue(_resistor),
            _profile.Locate(parsed)
        );
        if (port is null == parsed.GetValue(arguments.RecordingPath) is null)
        {
            throw new InputException("There must be one thing to measure; give either --source or a recording.");
        }
        if (resistorOhms is not null && (profilePath is null || port is null))
        {
            throw new InputException(
                "--resistor needs a board to read and a place to keep the reading; give --source and --profile."
            );
        }
        var profile =
            resistorOhms is not null && !File.Exists(profilePath) ? Profile.Starter : _profile.Load(parsed, terminal);
        var settings = profile.Monitoring.Bioimpedance;
        settings = settings with { FrequencyHz = parsed.GetValue(_frequency) ?? settings.FrequencyHz };
        settings.WithResistor(resistorOhms ?? 1, volts: 0).Validate();
        arguments.CheckOutput(parsed);
        if (port is null)
        {
            arguments.Present(
                parsed,
                BioimpedanceReport.Of(arguments.OpenExcerpt(parsed), parsed.GetValue(arguments.Channel), settings)
            );
            return;
        }
        var volts = Measure(parsed, port, profile, settings.FrequencyHz, terminal);
        if (resistorOhms is { } ohms && profilePath is not null)
        {
            var reading = BioimpedanceReport.Read(volts, settings);
            settings = settings.WithResistor(
                ohms,
                reading.Value?.Volts
                    ?? throw new InputException($"The resistor was not read: {reading.Reason}; check its wires.")
            );
            ProfileFile.Save(
                profile with
                {
                    Monitoring = profile.Monitoring with { Bioimpedance = settings },
                },
                profilePath
            );
        }
        arguments.Present(parsed, BioimpedanceReport.Of(volts, settings));
    }

    private Waveform Measure(ParseResult parsed, string port, Profile profile, double frequencyHz, Terminal terminal)
    {
        var seconds = parsed.GetValue(_seconds) ?? DefaultSeconds;
        SettingCheck.RequireWithin("--seconds", seconds, 1, LiveHistory.LongestSeconds, "seconds");
        if (!parsed.GetValue(_accept))
        {
            throw new InputException(
                "This passes a current through the body, and must never be done to a person with a pacemaker or a neurological disorder, "
                    + "as many EyeControl users have; if neither applies, add --accept-warning."
            );
        }
        terminal.Warn(Measurement.Warning);
        using var source = BoardSource.Open(
            port,
            new BoardOptions { ExcludedPorts = ChairPorts.Known(profile), Progress = terminal.Error.WriteLine }
        );
        var board = source.Magdalena
            ?? throw new InputException(
                $"{source.Description} cannot drive the generator; load firmware/amplifier onto the board."
            );
        using var measurement = new Measurement(
            board,
            source.Layout,
            frequencyHz,
            isWarningAccepted: true,
            TimeProvider.System
        );
        var block = new double[(int)Math.Ceiling(source.Layout.RateHz / 20) * source.Layout.Channels.Count];
        while (measurement.Seconds < seconds)
        {
            var read = source.Read(block);
            if (read.State is SourceState.Disconnected or SourceState.Ended)
            {
                measurement.NoteLinkLost();
            }
            measurement.Push(block.AsSpan(0, read.FrameCount * source.Layout.Channels.Count));
            if (measurement.EndReason is { } reason)
            {
                throw new InputException(reason);
            }
        }
        return measurement.Volts();
    }
}
