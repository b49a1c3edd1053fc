using System.CommandLine;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Sound;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Doctor;

/// <summary><c>doctor</c>. A problem that it finds is a result, so it still exits with 0.</summary>
internal sealed class DoctorCommand : ICliCommand
{
    private readonly SourceArguments _source = new();
    private readonly ProfileArgument _profile = new();
    private readonly Option<string> _chair = ChairPorts.CreateOption();

    public Command Build(Terminal terminal)
    {
        var command = new Command(
            "doctor",
            "Find the board, check signal, desktop access and sound, and say how to mend what is wrong."
        )
        {
            _profile.Option,
            _chair,
        };
        _source.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static void CheckSource(
        SourceRequest request,
        Checkup checkup,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        using var source = request.IsBoard
            ? BoardCheck.Run(request, checkup, terminal.Error.WriteLine, cancellation)
            : request.Open(terminal.Warn, cancellation);
        checkup.Begin("Signal");
        if (source is null)
        {
            checkup.Note("It cannot be checked without a board; '--source sim' tries the program without one.");
            return;
        }
        SignalCheck.Run(source, checkup, cancellation);
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var profile = _profile.Load(parsed, terminal);
        var request = _source.Read(parsed, profile.Source) with
        {
            Speed = null,
            ExcludedPorts = ChairPorts.Known(profile, parsed.GetValue(_chair)),
        };
        var checkup = new Checkup(terminal.Out);
        using var interruption = new Interruption();
        try
        {
            CheckSource(request, checkup, terminal, interruption.Token);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Stopped before the checks were done.");
            return;
        }

        checkup.Begin("Desktop");
        var desktop = Desktops.Probe();
        checkup.Report(desktop.Works, desktop.Sentence);

        checkup.Begin("Sound");
        foreach (var sound in SoundProbe.Check(voice: profile.Control.Voice))
        {
            checkup.Report(sound.Works, sound.Sentence);
        }
        checkup.Conclude();
    }
}
