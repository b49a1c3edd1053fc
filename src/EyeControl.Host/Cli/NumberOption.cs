using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace EyeControl.Host.Cli;

/// <summary>Options that refuse a decimal comma, which the parser's own reading would take for thousands.</summary>
internal static class NumberOption
{
    public static Option<double?> Create(string name, string helpName, string description, params string[] aliases) =>
        new(name, aliases)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result => Parse(name, result),
        };

    public static double? Parse(string name, ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        )
        {
            return number;
        }
        result.AddError($"{name} takes a number such as 2.5, not '{text}'");
        return null;
    }
}
