using System.CommandLine;
using System.Diagnostics;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Sound;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.App.Startup;

/// <summary>The far end of <see cref="CrashGuard"/>: when the app dies, lets go of every key and starts it again.</summary>
internal sealed class GuardCommand : ICliCommand
{
    public const string Verb = "guard";

    private static readonly TimeSpan AlarmTime = TimeSpan.FromSeconds(20);

    public Command Build(Terminal terminal)
    {
        var command = new Command(Verb, "Used by the app to restart itself after a crash.") { Hidden = true };
        command.SetAction(_ => Guard(terminal));
        return command;
    }

    private static int Guard(Terminal terminal)
    {
        // With the display gone, as at logout, there is nothing to restart on.
        if (CrashGuard.AwaitRestartArguments(Console.In) is not { } arguments || !AppLauncher.HasDisplay)
        {
            return 0;
        }
        ReleaseKeys(terminal);
        var home = HomeFolder.Default;
        if (new CrashLog(home.Logs).NoteCrashAndMayRestart(DateTimeOffset.Now))
        {
            Process.Start(OwnProgram.StartInfo(arguments))?.Dispose();
            return 0;
        }
        terminal.Error.WriteLine(
            $"EyeControl keeps stopping, so it was not started again; see crashes.log in '{home.Logs}'."
        );
        // The user has lost their way to call, so this calls for them.
        using var speaker = new SoundPlayer(terminal.Warn);
        speaker.Perform(new HelpAction(IsCalling: true), 0);
        Thread.Sleep(AlarmTime);
        return 1;
    }

    private static void ReleaseKeys(Terminal terminal)
    {
        try
        {
            Desktops.Open(terminal.Warn).Dispose();
        }
        catch (InputException noAccess)
        {
            terminal.Warn(noAccess.Message);
        }
    }
}
