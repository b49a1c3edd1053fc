using System.CommandLine;
using System.Globalization;
using EyeControl.Acquisition;

namespace EyeControl.Host.Workbench;

/// <summary>Reads an option that takes a whole number within limits.</summary>
internal static class WholeNumberOption
{
    /// <summary>Null when the option was not given.</summary>
    public static int? Read(ParseResult parsed, Option<string> option, int least, int most) =>
        parsed.GetValue(option) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number
        : throw new InputException(
            $"{option.Name} {text} is not possible; give a whole number from {least} to {most}."
        );
}
