using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using EyeControl.Acquisition;

namespace EyeControl.Host.Cli;

/// <summary>Parses the arguments, runs the verb, and turns bad input into one sentence and exit code 2.</summary>
internal static class CommandLine
{
    public const string ProgramName = "eyecontrol";

    private const int BadInputExitCode = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var exitCode = Invoke(args is [] ? ["app"] : args, terminal);
            // A full disk shows only now if the output was short.
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine(error.Message);
            return BadInputExitCode;
        }
    }

    private static int Invoke(string[] args, Terminal terminal)
    {
        var parsed = BuildRoot(args[0], terminal)
            .Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Misuse.Refuse(parsed);
        return parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
    }

    // A RootCommand would take the assembly's name.
    private static Command BuildRoot(string firstWord, Terminal terminal)
    {
        var root = new Command(
            ProgramName,
            "Point, type, speak and drive with eye and eyebrow movements. With no command, open the app."
        )
        {
            new HelpOption(),
            new VersionOption(),
        };
        var isVerb = Verbs.All.Any(verb => verb.Name == firstWord);
        foreach (var verb in Verbs.All.Where(verb => !isVerb || verb.Name == firstWord))
        {
            root.Subcommands.Add(verb.Create().Build(terminal));
        }
        return root;
    }
}
