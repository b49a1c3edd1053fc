using System.Numerics;

namespace EyeControl.Acquisition.Filters;

/// <summary>The coefficients of one second-order section, with a0 = 1.</summary>
internal readonly record struct Biquad(double B0, double B1, double B2, double A1, double A2)
{
    public double GainAtZeroHz => (B0 + B1 + B2) / (1 + A1 + A2);

    public Complex ResponseAt(double radiansPerSample)
    {
        var delay = Complex.FromPolarCoordinates(1, -radiansPerSample);
        return (B0 + delay * (B1 + delay * B2)) / (1 + delay * (A1 + delay * A2));
    }
}
