using System.CommandLine;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Recordings.Events;
using EyeControl.Host.Cli;
using static System.FormattableString;

namespace EyeControl.Host.Recordings;

/// <summary><c>convert IN OUT</c>.</summary>
internal sealed class ConvertCommand : ICliCommand
{
    public Command Build(Terminal terminal)
    {
        var input = new Argument<string>("IN") { Description = "The recording to read." };
        var output = new Argument<string>("OUT")
        {
            Description =
                $"The file to write; its ending picks the format: {string.Join(", ", RecordingFormats.Writers.Keys)}.",
        };
        var command = new Command("convert", "Write a recording and its events in another format.") { input, output };
        var recordings = new RecordingArguments();
        recordings.AddTo(command);
        command.SetAction(parsed =>
        {
            var (from, to) = (parsed.GetRequiredValue(input), parsed.GetRequiredValue(output));
            RecordingArguments.RefuseOverwrite(to, from);
            RecordingWriter.CheckExtension(to);
            Convert(recordings.Open(parsed, from, terminal), to, terminal);
        });
        return command;
    }

    private static void Convert(Recording recording, string path, Terminal terminal)
    {
        RecordingArguments.RefuseOverwrite(path, recording);
        RecordingArguments.RefuseOverwrite(EventsFile.PathBeside(path), recording.Path);
        if (recording.Channels.Count == 0 && path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase))
        {
            EventsFile.Write(path, recording.Events);
            terminal.Error.WriteLine(Invariant($"Wrote {recording.Events.Count} events to '{path}'."));
            return;
        }
        var rateHz = recording.Layout.RateHz;
        if (recording.Channels.Any(channel => channel.RateHz != rateHz))
        {
            terminal.Warn(
                Invariant($"All channels are written at {rateHz:0.#####} Hz; the slower ones repeat their values.")
            );
        }
        foreach (var warning in RecordingWriter.Save(path, recording))
        {
            terminal.Warn(warning);
        }
        terminal.Error.WriteLine(
            Invariant($"Wrote '{path}': {recording.DurationSeconds:0.###} s at {rateHz:0.#####} Hz.")
        );
    }
}
