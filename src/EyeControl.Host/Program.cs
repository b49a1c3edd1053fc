using System.Diagnostics.CodeAnalysis;
using EyeControl.Host.Cli;
using EyeControl.Host.Platform;
using EyeControl.Host.Profiles;

namespace EyeControl.Host;

internal static class Program
{
    [STAThread]
    private static void Main(string[] args)
    {
        UnicodeLibrary.DoWithoutIfMissing();
        using var streams = new StandardStreams();
        AppDomain.CurrentDomain.UnhandledException += (_, crash) => Fail((Exception)crash.ExceptionObject);
        try
        {
            Environment.ExitCode = CommandLine.Run(args, streams.Terminal);
        }
        catch (Exception failure)
        {
            // Caught, and not left to the handler above, so that finally blocks release the keys and stop the chair.
            Fail(failure);
        }

        [DoesNotReturn]
        void Fail(Exception failure)
        {
            UnexpectedFailure.Report(failure, args, HomeFolder.Default, streams.Terminal.Error);
            streams.Dispose();
            Environment.Exit(UnexpectedFailure.ExitCode);
        }
    }
}
