using MathNet.Numerics;
using NWaves.Filters.Fda;

namespace EyeControl.Acquisition.Filters;

/// <summary>The taps of a sharp low-pass. Frequencies are in cycles a sample.</summary>
internal static class LowPassTaps
{
    private const double PassRippleDecibels = 0.5;
    private const double StopDecibels = 60;
    private const double PassDeviation = 0.03;
    private const double StopDeviation = 0.0007;
    private const int MostRemezTaps = 1001;

    /// <summary>
    /// An equiripple design. The Remez exchange does not converge on very long filters; those get a Kaiser window,
    /// which meets the same limits with more taps.
    /// </summary>
    public static double[] Design(double pass, double stop)
    {
        var decibels = -10 * Math.Log10(PassDeviation * StopDeviation);
        var estimate = Odd((decibels - 13) / (14.6 * (stop - pass)) + 4);
        for (var count = estimate; count <= Math.Min(1.2 * estimate, MostRemezTaps); count = Odd(count * 1.04))
        {
            var taps = new Remez(count, [0, pass, stop, 0.5], [1, 0], [1, PassDeviation / StopDeviation]).Design();
            if (MeetsLimits(new FirFilter(taps, rateHz: 1), pass, stop))
            {
                return taps;
            }
        }
        return KaiserWindowed(pass, stop);
    }

    private static bool MeetsLimits(FirFilter filter, double pass, double stop)
    {
        var points = 4 * filter.TapCount;
        return Generate.LinearSpaced(points, 0, pass).All(f => Math.Abs(filter.GainDecibelsAt(f)) <= PassRippleDecibels)
            && Generate.LinearSpaced(points, stop, 0.5).All(f => filter.GainDecibelsAt(f) <= -StopDecibels);
    }

    private static double[] KaiserWindowed(double pass, double stop)
    {
        const double Decibels = StopDecibels + 3;
        const double Beta = 0.1102 * (Decibels - 8.7);
        var half = Odd((Decibels - 7.95) / (14.36 * (stop - pass)) + 1) / 2;
        var taps = Enumerable
            .Range(-half, 2 * half + 1)
            .Select(n =>
                Trig.Sinc((pass + stop) * n)
                * SpecialFunctions.BesselI0(Beta * Math.Sqrt(1 - Math.Pow((double)n / half, 2)))
            )
            .ToArray();
        var sum = taps.Sum();
        return Array.ConvertAll(taps, tap => tap / sum);
    }

    private static int Odd(double count) => (int)Math.Ceiling(count) | 1;
}
