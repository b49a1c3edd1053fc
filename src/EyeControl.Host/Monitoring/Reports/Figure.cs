using System.Globalization;
using EyeControl.Detection.Monitoring;

namespace EyeControl.Host.Monitoring.Reports;

/// <summary>One result: a number, a word, or the reason why there is neither.</summary>
/// <param name="Key">Its name in JSON, which is kept for ever.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Value">A double, an int or a string; null when it cannot be told.</param>
/// <param name="Unit">The unit of a number.</param>
/// <param name="Reason">Why it cannot be told.</param>
internal sealed record Figure(string Key, string Label, object? Value, string Unit = "", string Reason = "")
{
    private const int Digits = 3;

    public string ValueText =>
        Value is double number ? Rounded(number) : Convert.ToString(Value, CultureInfo.InvariantCulture) ?? "";

    public string Text => Value is null ? $"cannot tell: {Reason}" : $"{ValueText} {Unit}".TrimEnd();

    public static Figure Of<T>(string key, string label, Finding<T> finding, Func<T, object> value, string unit = "")
        where T : class => new(key, label, finding.IsKnown ? value(finding.Value) : null, unit, finding.Reason);

    /// <summary>Three significant digits, but never fewer than the whole part has.</summary>
    public static string Rounded(double number)
    {
        var magnitude = number == 0 ? Digits - 1 : (int)Math.Floor(Math.Log10(Math.Abs(number)));
        var format = magnitude is < -5 or > 8 ? $"G{Digits}" : $"F{Math.Max(0, Digits - 1 - magnitude)}";
        return number.ToString(format, CultureInfo.InvariantCulture);
    }
}
