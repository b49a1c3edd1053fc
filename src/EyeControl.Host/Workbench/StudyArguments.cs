using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Evaluation;
using EyeControl.Host.Cli;
using EyeControl.Host.Detecting;

namespace EyeControl.Host.Workbench;

/// <summary>Recordings in memory, with the files they came from, which no output may replace.</summary>
internal sealed record Study(IReadOnlyList<LabelledRecording> Recordings, IReadOnlyList<string> Files);

/// <summary>The recordings that <c>train</c> and <c>evaluate</c> work on, and how their labels are read.</summary>
internal sealed class StudyArguments
{
    private readonly Argument<string[]> _paths = new("REC")
    {
        Description = "Labelled recordings, or folders of them.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _person = new("--person")
    {
        Description =
            "Whose a recording is: folder, file, same, or a regular expression that finds the name in its path. "
            + "Without it, a sub-XX name in the path, or else the folder.",
        HelpName = "RULE",
    };
    private readonly Option<bool> _scoreBlinks = new("--score-blinks")
    {
        Description = "Every blink is labelled: count blinks like commands, and an uncued one as false.",
    };
    private readonly Option<bool> _saccades = new CalibrationArguments().Saccades;
    private readonly RecordingArguments _reading = new();

    public void AddTo(Command command)
    {
        command.Arguments.Add(_paths);
        command.Options.Add(_person);
        command.Options.Add(_saccades);
        command.Options.Add(_scoreBlinks);
        _reading.AddTo(command);
    }

    public ScoringRules Rules(ParseResult parsed) => new(parsed.GetValue(_saccades), parsed.GetValue(_scoreBlinks));

    public bool HasPaths(ParseResult parsed) => parsed.GetValue(_paths) is [_, ..];

    public List<string> Paths(ParseResult parsed) =>
        HasPaths(parsed)
            ? RecordingPaths.Expand(parsed.GetRequiredValue(_paths))
            : throw new InputException("No recording was given; name labelled recordings, or a folder of them.");

    /// <summary>Reads the recordings, in the order of their paths.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="paths">The recordings.</param>
    /// <param name="rules">How their labels are read.</param>
    /// <param name="needsCues">Whether something is to be learned from them.</param>
    /// <param name="terminal">Gets the warnings.</param>
    public Study Read(ParseResult parsed, List<string> paths, ScoringRules rules, bool needsCues, Terminal terminal)
    {
        var files = paths.ConvertAll(path => _reading.Open(parsed, path, terminal));
        var people = People.Of(paths, parsed.GetValue(_person));
        var hasEvents = files.Any(file => file.Events.Count > 0);
        SignalClip Clip(Recording file) => CalibrationArguments.ReadClip(file, needsEvents: needsCues && !hasEvents);

        var recordings = files
            .Select((file, index) => new LabelledRecording(paths[index], people[index], Clip(file), rules.Saccades))
            .ToList();
        RefuseRepeats(recordings);
        WarnOfLabels(recordings, terminal);
        if (needsCues && !recordings.Any(recording => recording.Whole.CuedCommands.Any()))
        {
            throw new InputException(
                "No event within these recordings names a command; label the cues left, right, long_blink and so on, with times in seconds."
            );
        }
        return new Study(recordings, [.. files.SelectMany(file => file.Files)]);
    }

    /// <summary>A copy would be tested on a model that has seen it.</summary>
    private static void RefuseRepeats(List<LabelledRecording> recordings)
    {
        foreach (var (index, recording) in recordings.Index())
        {
            var twin = recordings
                .Take(index)
                .FirstOrDefault(other => other.Clip.Frames.Span.SequenceEqual(recording.Clip.Frames.Span));
            if (twin is not null)
            {
                throw new InputException(
                    $"'{twin.Name}' and '{recording.Name}' hold the same samples; give each recording once."
                );
            }
        }
    }

    private static void WarnOfLabels(List<LabelledRecording> recordings, Terminal terminal)
    {
        foreach (var recording in recordings)
        {
            var late = recording.Clip.Events.Count(label => label.OnsetSeconds >= recording.Clip.DurationSeconds);
            if (late > 0)
            {
                terminal.Warn($"'{recording.Name}' ends before {late} of its events, which are left out.");
            }
            else if (recording.Windows.Count == 0)
            {
                terminal.Warn($"'{recording.Name}' has no cues, so all of it is taken for ordinary looking around.");
            }
        }
        CalibrationArguments.WarnOfUnknownLabels(recordings.Select(recording => recording.Clip), terminal);
    }
}
