using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using EyeControl.Acquisition;

namespace EyeControl.Host.Cli;

/// <summary>Says in one sentence what is wrong with the words of a command line.</summary>
internal static class Misuse
{
    /// <exception cref="InputException">The words are not a valid command.</exception>
    public static void Refuse(ParseResult parsed)
    {
        if (parsed.Action is not HelpAction && Cause(parsed) is { } cause)
        {
            var verb = IsRoot(parsed) ? "" : $"{parsed.CommandResult.Command.Name} ";
            throw new InputException($"{cause}; see '{CommandLine.ProgramName} {verb}--help'.");
        }
    }

    private static bool IsRoot(ParseResult parsed) => parsed.CommandResult.Parent is null;

    private static string? Cause(ParseResult parsed)
    {
        if (IsRoot(parsed) && parsed.UnmatchedTokens is [var word, ..] && !word.StartsWith('-'))
        {
            return $"There is no command '{word}'";
        }
        if (UnknownOption(parsed) is { } option)
        {
            return $"There is no option '{option}'";
        }
        return parsed.Errors is [var error, ..]
            ? error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal).TrimEnd('.')
            : null;
    }

    // The parser takes an option that it does not know for a file name, and then blames the word after it.
    private static string? UnknownOption(ParseResult parsed)
    {
        foreach (var token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (
                token.Value is ['-', '-', ..] or ['-', >= 'A', ..]
                && IsStray(token, parsed)
                && !Path.Exists(token.Value)
            )
            {
                return token.Value.Split('=')[0];
            }
        }
        return null;
    }

    private static bool IsStray(Token token, ParseResult parsed) =>
        parsed.UnmatchedTokens.Contains(token.Value)
        || parsed.CommandResult.Children.OfType<ArgumentResult>().Any(argument => argument.Tokens.Contains(token));
}
