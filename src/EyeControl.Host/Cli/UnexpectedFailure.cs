using EyeControl.Host.App.Startup;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Cli;

/// <summary>An exception that nothing handled: one sentence for the person, and the details in the crash log.</summary>
internal static class UnexpectedFailure
{
    public const int ExitCode = 1;

    public static void Report(Exception failure, IEnumerable<string> arguments, HomeFolder home, TextWriter error)
    {
        var cause = failure.GetBaseException().Message.ReplaceLineEndings(" ").TrimEnd('.', ' ');
        var log = new CrashLog(home.Logs);
        var version = typeof(UnexpectedFailure).Assembly.GetName().Version?.ToString(3);
        string remedy;
        try
        {
            log.Describe(
                $"\n{DateTimeOffset.Now:u} {CommandLine.ProgramName} {string.Join(' ', arguments)}\n"
                    + $"EyeControl {version}, .NET {Environment.Version}, {Environment.OSVersion}\n{failure}"
            );
            remedy = $"please report it with the file '{log.FilePath}'";
        }
        catch (Exception unwritable) when (unwritable is IOException or UnauthorizedAccessException)
        {
            remedy = "to keep the details, set EYECONTROL_HOME to a folder that can be written";
        }
        error.WriteLine($"EyeControl failed unexpectedly ({cause}); {remedy}.");
    }
}
