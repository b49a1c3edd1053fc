using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Detecting;

/// <summary><c>calibrate</c>: learns a person's gestures, from recordings or live.</summary>
internal sealed class CalibrateCommand : ICliCommand
{
    private readonly Argument<string[]> _recordings = new("REC")
    {
        Description = "Recordings, each with its NAME_events.tsv beside it.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _out = new("--out")
    {
        Description = "The profile to write.",
        HelpName = "PROFILE",
        Required = true,
    };
    private readonly CalibrationArguments _calibration = new();
    private readonly SourceArguments _source = new();

    public Command Build(Terminal terminal)
    {
        var command = new Command("calibrate", "Learn a person's gestures, from recordings or live with cues.")
        {
            _recordings,
            _out,
            _calibration.Classifier,
            _calibration.Saccades,
        };
        _source.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var paths = parsed.GetValue(_recordings) ?? [];
        var output = parsed.GetRequiredValue(_out);
        var options = _calibration.Read(parsed);
        if (paths.Length > 0 == parsed.GetValue(_source.Source) is not null)
        {
            throw new InputException("Give either recordings to learn from, or --source to calibrate live.");
        }

        var (result, boardSettings) =
            paths.Length > 0
                ? (FromRecordings(Array.ConvertAll(paths, Open), output, options, terminal), null)
                : FromSource(parsed, output, options, terminal);
        ProfileOutput.Save(output, result.Profile, boardSettings);
        foreach (var sentence in result.Report.Sentences)
        {
            terminal.Out.WriteLine(sentence);
        }
        terminal.Error.WriteLine($"Saved the profile as '{output}'.");

        Recording Open(string path) => _source.Recordings.Open(parsed, path, terminal);
    }

    private static CalibrationResult FromRecordings(
        Recording[] recordings,
        string output,
        CalibrationOptions options,
        Terminal terminal
    )
    {
        RecordingArguments.RefuseOverwrite(output, recordings);
        ProfileOutput.Check(output, terminal.Warn);
        var hasCues = recordings.Any(recording => recording.Events.Count > 0);
        var clips = Array.ConvertAll(recordings, recording =>
            CalibrationArguments.ReadClip(recording, needsEvents: !hasCues)
        );
        foreach (var unlabelled in recordings.Where(recording => recording.Events.Count == 0))
        {
            terminal.Warn($"'{unlabelled.Path}' has no events, so all of it is taken for ordinary looking around.");
        }
        CalibrationArguments.WarnOfUnknownLabels(clips, terminal);
        return Calibrator.Calibrate(clips, options);
    }

    private (CalibrationResult Result, SourceSettings? BoardSettings) FromSource(
        ParseResult parsed,
        string output,
        CalibrationOptions options,
        Terminal terminal
    )
    {
        // The board is read as `run` will read it with this profile, or the calibration would be of other channels.
        var existing = ProfileFile.TryLoad(output) ?? Profile.Starter;
        var source = _source.Read(parsed, existing.Source);
        if (!source.IsBoard && !source.IsSimulated)
        {
            // A recording cannot follow new cues, but it has those it was made to.
            return (FromRecordings([source.OpenRecording(terminal.Warn)], output, options, terminal), null);
        }
        if (options.Saccades)
        {
            throw new InputException(
                "The live cues ask for glances, not single saccades; leave out --saccades, or calibrate from recordings."
            );
        }
        ProfileOutput.Check(output, terminal.Warn);
        source = source with { ExcludedPorts = ChairPorts.Known(existing) };
        return (LiveCalibration.Run(source, options, terminal), source.IsBoard ? source.Settings : null);
    }
}
