using System.CommandLine;

namespace EyeControl.Host.Cli;

/// <summary>One verb of the command line. Its action reports bad input by throwing an InputException.</summary>
internal interface ICliCommand
{
    Command Build(Terminal terminal);
}
