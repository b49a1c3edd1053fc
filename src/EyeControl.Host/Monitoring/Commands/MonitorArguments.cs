using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Cli;
using EyeControl.Host.Monitoring.Charts;
using EyeControl.Host.Monitoring.Reports;
using static System.FormattableString;

namespace EyeControl.Host.Monitoring.Commands;

/// <summary>What the monitoring verbs share: which part of which recording goes in, and in what form the report comes out.</summary>
internal sealed class MonitorArguments
{
    private readonly Terminal _terminal;
    private readonly Option<double?> _from = NumberOption.Create("--from", "SECONDS", "Start here.");
    private readonly Option<double?> _to = NumberOption.Create("--to", "SECONDS", "End here.");
    private readonly Option<bool> _json = new("--json") { Description = "Print the results as JSON." };
    private readonly Option<bool>[] _tables;

    /// <param name="command">The verb to add the arguments to.</param>
    /// <param name="terminal">Where the report goes.</param>
    /// <param name="tables">The report's tables, each of which gets an option that prints it alone.</param>
    public MonitorArguments(Command command, Terminal terminal, params (string Name, string Holds)[] tables)
    {
        _terminal = terminal;
        _tables =
        [
            .. tables.Select(table => new Option<bool>($"--{table.Name}")
            {
                Description = $"Print only a tab-separated table: {table.Holds}.",
            }),
        ];
        command.Arguments.Add(RecordingPath);
        foreach (var option in (Option[])[Channel, _from, _to, Plot, _json, .. _tables])
        {
            command.Options.Add(option);
        }
        Recordings.AddTo(command);
    }

    public Argument<string> RecordingPath { get; } = new("REC") { Description = "The recording." };

    public RecordingArguments Recordings { get; } = new();

    public Option<string?> Channel { get; } =
        new("--channel")
        {
            Description = "What to analyse: a name, a number from 1, or a difference such as A1-A2.",
            HelpName = "NAME",
        };

    public Option<string?> Plot { get; } =
        new("--plot") { Description = "Save a plot as .png or .svg.", HelpName = "FILE" };

    public string? ChosenTable(ParseResult parsed) =>
        _tables.Append(_json).Where(parsed.GetValue).ToArray() switch
        {
            [var first, var second, ..] => throw new InputException(
                $"{first.Name} and {second.Name} each replace the output; give only one."
            ),
            [var only] when only != _json => only.Name[2..],
            _ => null,
        };

    /// <summary>Refuses output options that cannot work, before the work is done.</summary>
    public void CheckOutput(ParseResult parsed)
    {
        _ = ChosenTable(parsed);
        if (parsed.GetValue(Plot) is { } plotPath)
        {
            PlotFile.CheckExtension(plotPath);
        }
    }

    public Recording Open(ParseResult parsed, string path)
    {
        CheckOutput(parsed);
        var recording = Recordings.Open(parsed, path, _terminal);
        if (
            parsed.GetValue(Channel) is null
            && parsed.GetValue(Recordings.Channels) is { } roles
            && recording.Channels.Skip(1).Any(channel => channel.Name.Equals(roles, StringComparison.OrdinalIgnoreCase))
        )
        {
            _terminal.Warn(
                $"--channels gives the role {roles} to the first channel; to analyse the channel '{roles}', use --channel."
            );
        }
        if (parsed.GetValue(Plot) is { } plotPath)
        {
            RecordingArguments.RefuseOverwrite(plotPath, recording);
        }
        return recording;
    }

    public Excerpt OpenExcerpt(ParseResult parsed)
    {
        var recording = Open(parsed, parsed.GetRequiredValue(RecordingPath));
        var whole = Excerpt.Of(recording);
        var (from, to) = (parsed.GetValue(_from) ?? 0, parsed.GetValue(_to) ?? double.PositiveInfinity);
        return from >= 0 && from < Math.Min(to, recording.DurationSeconds)
            ? whole with
            {
                FromSeconds = from,
                ToSeconds = to,
            }
            : throw new InputException(
                Invariant(
                    $"--from and --to leave nothing of the recording; give rising times between 0 and {recording.DurationSeconds:0.###} seconds."
                )
            );
    }

    public void Present(ParseResult parsed, Report report)
    {
        CheckOutput(parsed);
        var tableName = ChosenTable(parsed);
        foreach (var warning in report.Warnings)
        {
            _terminal.Warn(warning);
        }
        if (parsed.GetValue(Plot) is { } plotPath)
        {
            PlotFile.Save(report, plotPath);
        }
        if (tableName is not null)
        {
            if (report.Figures is [{ Value: null } main, ..])
            {
                _terminal.Warn($"{main.Label}: {main.Text}.");
            }
            ReportWriter.WriteTable(report.Tables.Single(table => table.Name == tableName), _terminal.Out);
        }
        else if (parsed.GetValue(_json))
        {
            ReportWriter.WriteJson(report, _terminal.Out);
        }
        else
        {
            ReportWriter.WriteText(report, _terminal.Out);
        }
    }
}
