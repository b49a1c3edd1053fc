using EyeControl.Host.Cli;

namespace EyeControl.Host.Tests;

/// <summary>Runs the command line without the cost of starting a process.</summary>
internal static class InProcess
{
    public static ProcessResult Run(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        var exitCode = CommandLine.Run(arguments, new Terminal(output, error));
        return new ProcessResult(exitCode, output.ToString(), error.ToString());
    }
}
