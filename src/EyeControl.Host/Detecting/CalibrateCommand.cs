using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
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

        var (result, source) =
            paths.Length > 0
                ? (FromRecordings(parsed, paths, output, options, terminal), null)
                : Live(parsed, output, options, terminal);
        ProfileOutput.Save(output, result.Profile, source);
        foreach (var sentence in result.Report.Sentences)
        {
            terminal.Out.WriteLine(sentence);
        }
        terminal.Error.WriteLine($"Saved the profile as '{output}'.");
    }

    private CalibrationResult FromRecordings(
        ParseResult parsed,
        string[] paths,
        string output,
        CalibrationOptions options,
        Terminal terminal
    )
    {
        var recordings = Array.ConvertAll(paths, path => _source.Recordings.Open(parsed, path, terminal));
        RecordingArguments.RefuseOverwrite(output, recordings);
        ProfileOutput.Check(output);
        // A recording with no events at all is ordinary looking around, as long as another has the cues.
        var hasCues = recordings.Any(recording => recording.Events.Count > 0);
        var clips = Array.ConvertAll(recordings, recording =>
            hasCues && recording.Events.Count == 0
                ? Unlabelled(recording, terminal)
                : CalibrationArguments.ReadLabelled(recording)
        );
        CalibrationArguments.WarnOfUnknownLabels(clips, terminal);
        return Calibrator.Calibrate(clips, options);
    }

    private static SignalClip Unlabelled(Recording recording, Terminal terminal)
    {
        terminal.Warn($"'{recording.Path}' has no events, so all of it is taken for ordinary looking around.");
        return recording.ReadClip();
    }

    private (CalibrationResult, SourceSettings?) Live(
        ParseResult parsed,
        string output,
        CalibrationOptions options,
        Terminal terminal
    )
    {
        var request = _source.Read(parsed, new SourceSettings());
        if (!request.IsBoard && !request.IsSimulated)
        {
            RecordingArguments.RefuseOverwrite(output, request.OpenRecording(_ => { }));
        }
        else if (options.Saccades)
        {
            throw new InputException(
                "The live cues ask for glances, not single saccades; leave out --saccades, or calibrate from recordings."
            );
        }
        ProfileOutput.Check(output);
        // The board's options are needed again whenever the profile is used.
        return (
            LiveCalibration.Run(request with { ExcludedPorts = ChairPorts.In(output) }, options, terminal),
            request.IsBoard && request.Settings != new SourceSettings() ? request.Settings : null
        );
    }
}
