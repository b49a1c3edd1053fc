using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using EyeControl.Acquisition.Recordings;
using EyeControl.Host.Cli;
using static System.FormattableString;

namespace EyeControl.Host.Recordings;

/// <summary><c>info REC [--json]</c>.</summary>
internal sealed class InfoCommand : ICliCommand
{
    private const int MostLabelsShown = 12;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
    };

    public Command Build(Terminal terminal)
    {
        var path = new Argument<string>("REC") { Description = "The recording." };
        var json = new Option<bool>("--json") { Description = "Print one JSON object." };
        var command = new Command("info", "Show the channels, rates and events of a recording.") { path, json };
        var recordings = new RecordingArguments();
        recordings.AddTo(command);
        command.SetAction(parsed =>
        {
            var recording = recordings.Open(parsed, parsed.GetRequiredValue(path), terminal);
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(JsonSerializer.Serialize(RecordingSummary.Of(recording), Json));
            }
            else
            {
                Print(recording, terminal.Out);
            }
        });
        return command;
    }

    private static void Print(Recording recording, TextWriter output)
    {
        var summary = RecordingSummary.Of(recording);
        output.WriteLine($"Format    {summary.Format}");
        output.WriteLine(Invariant($"Duration  {summary.Duration:0.###} s"));
        output.WriteLine(Invariant($"Events    {summary.Events}{CountLabels(recording)}"));
        if (summary.Channels.Count == 0)
        {
            return;
        }
        string[][] rows =
        [
            ["#", "Channel", "Role", "Rate (Hz)", "Unit", "Samples", "First values"],
            .. summary.Channels.Select(Row),
        ];
        output.WriteLine();
        foreach (var line in TextColumns.LeftAligned(rows))
        {
            output.WriteLine(line);
        }
    }

    private static string[] Row(ChannelSummary channel, int index) =>
        [
            Invariant($"{index + 1}"),
            RecordingFile.Excerpt(channel.Name),
            channel.Role ?? "-",
            Invariant($"{channel.Rate:0.#####}"),
            channel.Unit.Length > 0 ? RecordingFile.Excerpt(channel.Unit) : "-",
            Invariant($"{channel.Samples}"),
            string.Join(
                ' ',
                channel.First.Select(value => value?.ToString("G7", CultureInfo.InvariantCulture) ?? "lost")
            ),
        ];

    private static string CountLabels(Recording recording)
    {
        var counts = recording.Events.CountBy(item => item.Label).OrderByDescending(label => label.Value).ToList();
        var shown = counts
            .Take(MostLabelsShown)
            .Select(label => Invariant($"'{RecordingFile.Excerpt(label.Key)}' {label.Value}"));
        return counts.Count == 0
            ? ""
            : $": {string.Join(", ", shown)}{(counts.Count > MostLabelsShown ? ", ..." : "")}";
    }
}
