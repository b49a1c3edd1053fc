using EyeControl.Acquisition;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring;

/// <summary>Checks of values that people type, each failing with one sentence.</summary>
internal static class SettingCheck
{
    public static void RequireWithin(string what, double value, double lowest, double highest, string unit)
    {
        if (!(value >= lowest && value <= highest))
        {
            throw new InputException(Invariant($"{what} is {value}; set it between {lowest} and {highest} {unit}."));
        }
    }

    public static InputException Missing(string key) =>
        new($"The setting {key} is empty; give it a value, or remove it to get the default.");
}
