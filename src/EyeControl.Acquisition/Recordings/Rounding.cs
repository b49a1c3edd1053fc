using System.Globalization;

namespace EyeControl.Acquisition.Recordings;

/// <summary>Rounding to significant digits.</summary>
internal static class Rounding
{
    public static double ToDigits(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
