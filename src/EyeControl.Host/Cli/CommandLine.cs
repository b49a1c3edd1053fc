using System.CommandLine;
using System.Globalization;
using EyeControl.Acquisition;

namespace EyeControl.Host.Cli;

/// <summary>Parses the arguments, runs the verb, and turns bad input into one sentence and exit code 2.</summary>
internal static class CommandLine
{
    private const int BadInputExitCode = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var parsed = BuildRoot(terminal).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                throw new InputException(DescribeMisuse(parsed));
            }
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
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine(error.Message);
            return BadInputExitCode;
        }
    }

    private static RootCommand BuildRoot(Terminal terminal)
    {
        var root = new RootCommand("Point, type, speak and drive with eye and eyebrow movements.");
        var verbs = typeof(CommandLine)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)));
        foreach (var verb in verbs.Select(Activator.CreateInstance).OfType<ICliCommand>())
        {
            root.Subcommands.Add(verb.Build(terminal));
        }
        root.SetAction(_ => Run(["app"], terminal));
        return root;
    }

    private static string DescribeMisuse(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var verb = command is RootCommand ? "" : $"{command.Name} ";
        var cause = parsed.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal);
        return $"{cause.TrimEnd('.')}; see 'eyecontrol {verb}--help'.";
    }
}
