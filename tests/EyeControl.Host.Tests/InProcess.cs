using EyeControl.Host.Cli;

namespace EyeControl.Host.Tests;

/// <summary>Runs the command line without the cost of starting a process.</summary>
internal static class InProcess
{
    public static ProcessResult Run(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        // A live source reports from threads of its own.
        var exitCode = CommandLine.Run(arguments, new Terminal(output, TextWriter.Synchronized(error)));
        return new ProcessResult(exitCode, output.ToString(), error.ToString());
    }

    public static ProcessResult Succeed(params string[] arguments)
    {
        var result = Run(arguments);
        Assert.True(result.ExitCode == 0, result.Error);
        return result;
    }

    /// <summary>The command must exit with 2, and print nothing but one line that holds these words.</summary>
    public static void AssertRefused(string words, params string[] arguments)
    {
        var result = Run(arguments);
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(words, Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}
