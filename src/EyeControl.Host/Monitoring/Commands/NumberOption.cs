using System.CommandLine;
using System.Globalization;

namespace EyeControl.Host.Monitoring.Commands;

internal static class NumberOption
{
    /// <summary>An option that refuses a decimal comma, which the parser's own reading would take for thousands.</summary>
    public static Option<double?> Create(string name, string helpName, string description) =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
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
            },
        };
}
