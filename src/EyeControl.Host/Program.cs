using EyeControl.Host.Cli;
using EyeControl.Host.Platform;
using EyeControl.Host.Profiles;

namespace EyeControl.Host;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args)
    {
        UnicodeLibrary.DoWithoutIfMissing();
        using var streams = new StandardStreams();
        AppDomain.CurrentDomain.UnhandledException += (_, crash) => Fail((Exception)crash.ExceptionObject);
        try
        {
            return CommandLine.Run(args, streams.Terminal);
        }
        // Caught here, and not left to the handler above, so that finally blocks release the keys and stop the chair.
        catch (Exception failure)
        {
            Fail(failure);
            throw;
        }

        void Fail(Exception failure)
        {
            UnexpectedFailure.Report(failure, args, HomeFolder.Default, streams.Terminal.Error);
            streams.Dispose();
            Environment.Exit(UnexpectedFailure.ExitCode);
        }
    }
}
