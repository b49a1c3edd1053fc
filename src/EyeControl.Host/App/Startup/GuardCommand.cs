using System.CommandLine;
using System.Diagnostics;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Sound;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.App.Startup;

/// <summary>The far end of <see cref="CrashGuard"/>: when the app dies or freezes, lets go of every key and starts it again.</summary>
internal sealed class GuardCommand : ICliCommand
{
    public const string Verb = "guard";

    private static readonly TimeSpan AlarmTime = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan LongestFreeze = TimeSpan.FromSeconds(30);

    public Command Build(Terminal terminal)
    {
        var appId = new Argument<int>("PID");
        var command = new Command(Verb, "Used by the app to restart itself after a crash.") { appId };
        command.Hidden = true;
        command.SetAction(parsed => Guard(parsed.GetValue(appId), terminal));
        return command;
    }

    private static int Guard(int appId, Terminal terminal)
    {
        var hasFrozen = false;
        var arguments = new GuardPipe(Console.In).AwaitRestartArguments(LongestFreeze, () => hasFrozen = End(appId));
        // With the display gone, as at logout, there is nothing to restart on.
        if (arguments is null || !AppLauncher.HasDisplay)
        {
            return 0;
        }
        ReleaseKeys(terminal);
        var home = HomeFolder.Default;
        if (new CrashLog(home.Logs).NoteCrashAndMayRestart(DateTimeOffset.Now, hasFrozen))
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

    private static bool End(int appId)
    {
        try
        {
            using var app = Process.GetProcessById(appId);
            app.Kill();
            return true;
        }
        catch (ArgumentException)
        {
            // It has died by itself this instant.
            return false;
        }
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
