using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Recordings;
using EyeControl.Actuators.Sound;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;
using static System.FormattableString;

namespace EyeControl.Host.Recorder;

/// <summary><c>record</c>. It prints the path of the finished file.</summary>
internal sealed class RecordCommand : ICliCommand
{
    private readonly SourceArguments _source = new();
    private readonly ProfileArgument _profile = new();
    private readonly Option<string> _chair = ChairPorts.CreateOption();
    private readonly Option<string> _out = new("--out")
    {
        Description =
            "The file to write; .edf and .bdf survive a crash. Without it, a new EDF+ file in the recordings folder.",
        HelpName = "REC",
    };
    private readonly Option<double?> _seconds = NumberOption.Create(
        "--seconds",
        "N",
        "Stop after this much signal. Without it, Ctrl+C stops.",
        "--duration"
    );
    private readonly Option<bool> _cues = new("--cues")
    {
        Description = "Give the cues of a calibration, note them in the file, and stop after the last.",
    };
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Replace the file if it exists." };

    public Command Build(Terminal terminal)
    {
        var command = new Command("record", "Record a signal, with cues and detected gestures as annotations.")
        {
            _out,
            _seconds,
            _cues,
            _overwrite,
            _profile.Option,
            _chair,
        };
        _source.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(_seconds) is <= 0 and var seconds)
        {
            throw new InputException(
                Invariant($"--seconds is {seconds}; give a length above 0, or leave it out and stop with Ctrl+C.")
            );
        }
        var profile = _profile.Load(parsed, terminal);
        var request = _source.Read(parsed, profile.Source) with
        {
            ExcludedPorts = ChairPorts.Known(profile, parsed.GetValue(_chair)),
        };
        if (parsed.GetValue(_cues) && !request.IsBoard && !request.IsSimulated)
        {
            throw new InputException(
                "A recording cannot follow cues; leave --cues out, or name a board or sim as the source."
            );
        }
        var path = ChoosePath(parsed, request, terminal);
        using var interruption = new Interruption();
        try
        {
            Record(parsed, request, profile, path, terminal, interruption.Token);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Stopped before a board was found.");
        }
    }

    private string ChoosePath(ParseResult parsed, SourceRequest request, Terminal terminal)
    {
        var path = parsed.GetValue(_out) ?? RecordingNames.NextIn(HomeFolder.Default.Recordings, DateTime.Now);
        RecordingWriter.CheckExtension(path);
        if (!request.IsBoard && !request.IsSimulated)
        {
            RecordingArguments.RefuseOverwrite(path, request.OpenRecording(_ => { }));
        }
        if (new FileInfo(path) is { Exists: true, Length: > 0 } && !parsed.GetValue(_overwrite))
        {
            throw new InputException(
                $"'{path}' exists, and a recording cannot be made again; choose another name, or add --overwrite."
            );
        }
        if (Path.GetExtension(path).ToUpperInvariant() is not (".EDF" or ".BDF"))
        {
            terminal.Warn($"'{path}' appears only when the recording ends; only .edf and .bdf survive a crash.");
        }
        return path;
    }

    private void Record(
        ParseResult parsed,
        SourceRequest request,
        Profile profile,
        string path,
        Terminal terminal,
        CancellationToken stop
    )
    {
        using var source = request.Open(terminal.Error.WriteLine, stop);
        using var sound = parsed.GetValue(_cues) && request.IsBoard ? new SoundPlayer(terminal.Warn) : null;
        var take = new RecordingTake(source, terminal) { Seconds = parsed.GetValue(_seconds) };
        take.Detect(profile.Detection, isAskedFor: _profile.Locate(parsed) is not null);
        if (parsed.GetValue(_cues))
        {
            take.GiveCues(sound);
        }
        var recorder = new BackgroundRecorder(path, source.Layout);
        using (recorder)
        {
            terminal.Error.WriteLine(
                $"Recording {(source as BoardSource)?.Description ?? request.Name}. Ctrl+C stops."
            );
            take.Run(recorder, stop);
        }
        if (recorder.Failure is { } failure)
        {
            throw new InputException(failure);
        }
        foreach (var warning in recorder.Warnings)
        {
            terminal.Warn(warning);
        }
        var lost = source is BoardSource board ? $", with {board.LostFrames} samples lost" : "";
        terminal.Error.WriteLine(Invariant($"Recorded {recorder.Seconds:0.0} s{lost}."));
        terminal.Out.WriteLine(path);
    }
}
