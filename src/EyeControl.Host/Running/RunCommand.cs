using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Actuators.Modes;
using EyeControl.Host.App;
using EyeControl.Host.Cli;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Recorder;
using EyeControl.Host.Simulation;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Running;

/// <summary><c>run</c>: control, live or as a dry run.</summary>
internal sealed class RunCommand : ICliCommand
{
    private static readonly string ModeNames = string.Join(
        ", ",
        Enum.GetValues<ModeKind>().Select(mode => mode.ToName())
    );

    private readonly SourceArguments _source = new();
    private readonly ProfileArgument _profile = new();
    private readonly Option<string> _mode = new("--mode")
    {
        Description = $"The mode to start in: {ModeNames}.",
        HelpName = "M",
        DefaultValueFactory = _ => ModeKind.Cursor.ToName(),
    };
    private readonly Option<string> _chair = new("--chair")
    {
        Description = "The wheelchair: a port, sabertooth:PORT or sim.",
        HelpName = "PORT|sim",
    };
    private readonly Option<bool> _headless = new("--headless") { Description = "Open no window." };
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Print each action as a line of JSON instead of doing it, as fast as the source allows.",
    };

    private readonly Option<bool> _record = new("--record")
    {
        Description = "Also record the signal and its gestures, to the home folder's recordings. Not in a dry run.",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("run", "Control the pointer, the keyboard and a wheelchair.")
        {
            _profile.Option,
            _mode,
            _chair,
            _headless,
            _record,
            _dryRun,
        };
        _source.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static ModeKind ParseMode(string name) =>
        Enum.GetValues<ModeKind>()
            .Where(mode => mode.ToName().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            .ToArray()
            is [var found]
            ? found
            : throw new InputException($"There is no mode called '{name}'; choose one of {ModeNames}.");

    private static void RunLive(
        RigRequest request,
        bool hasWindows,
        string? recordingPath,
        Terminal terminal,
        CancellationToken cancel
    )
    {
        if (request is { StartMode: ModeKind.Wheelchair, ChairAddress: null })
        {
            throw new InputException(
                "Wheelchair mode needs a chair; give its port with --chair, or practise with --chair sim."
            );
        }
        using var rig = SessionRig.Open(
            request with
            {
                HasDesktop = true,
                Sinks = [new ProgressPrinter(terminal.Error)],
            },
            cancel
        );
        var session = rig.Session;
        using var recording = recordingPath is null ? null : new SessionRecording(session, recordingPath);
        session.Notice += terminal.Error.WriteLine;
        session.StateNotice += terminal.Error.WriteLine;
        session.CalibrationEnded += outcome => terminal.Error.WriteLine(outcome.Message);
        if (recordingPath is not null)
        {
            session.Notify($"Recording to {recordingPath}.");
        }
        if (request.Source.IsSimulated && rig.Desktop is { } desktop)
        {
            session.Notify("The simulated person moves the real pointer, but their clicks and keys go nowhere.");
            session.Pursue(new WanderingGoal(desktop.Screens.Screens[0].Bounds, request.Source.Seed));
        }
        using var stop = cancel.Register(session.Stop);
        terminal.Error.WriteLine(
            $"Running in {session.Snapshot.View.Mode.ToName()} mode. The Pause key pauses, and Ctrl+C stops."
        );
        if (hasWindows)
        {
            AppLauncher.Run(rig, request.ProfilePath);
            session.Stop();
        }
        else
        {
            session.Start();
        }
        session.Completion.GetAwaiter().GetResult();
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var isDry = parsed.GetValue(_dryRun);
        var mode = ParseMode(parsed.GetRequiredValue(_mode));
        var path = _profile.Locate(parsed);
        var profile = path is null || isDry ? _profile.Load(parsed, terminal) : ProfileFile.Open(path, terminal.Warn);
        var request = new RigRequest(_source.Read(parsed, profile.Source), profile)
        {
            ProfilePath = path,
            StartMode = mode,
            Chair = parsed.GetValue(_chair),
            Progress = terminal.Error.WriteLine,
        };
        using var interruption = new Interruption();
        try
        {
            if (isDry)
            {
                DryRun.Run(request, terminal, interruption.Token);
            }
            else
            {
                var recordingPath = parsed.GetValue(_record)
                    ? RecordingNames.NextIn(request.Home.Recordings, DateTime.Now)
                    : null;
                RunLive(
                    request,
                    !parsed.GetValue(_headless) && AppLauncher.HasDisplay,
                    recordingPath,
                    terminal,
                    interruption.Token
                );
            }
        }
        catch (OperationCanceledException) when (interruption.Token.IsCancellationRequested)
        {
            terminal.Error.WriteLine("Stopped before a board was found.");
        }
    }
}
