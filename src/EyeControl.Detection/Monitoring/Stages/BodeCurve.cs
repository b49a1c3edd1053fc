using EyeControl.Acquisition.Filters;
using MathNet.Numerics;

namespace EyeControl.Detection.Monitoring.Stages;

/// <summary>A filter's gain and phase at logarithmically spaced frequencies. The phase lies within 180 degrees of 0.</summary>
internal sealed record BodeCurve(double[] Hz, double[] Decibels, double[] Degrees)
{
    public const double LowestHz = 0.01;
    public const double FloorDecibels = -100;

    private const int Points = 1000;
    private static readonly double HalfPowerDecibels = 10 * Math.Log10(0.5);

    /// <summary>Where the gain crosses half power.</summary>
    public IEnumerable<double> EdgesHz =>
        Enumerable
            .Range(1, Hz.Length - 1)
            .Where(index => Decibels[index - 1] < HalfPowerDecibels != Decibels[index] < HalfPowerDecibels)
            .Select(index =>
                double.Lerp(
                    Hz[index - 1],
                    Hz[index],
                    (HalfPowerDecibels - Decibels[index - 1]) / (Decibels[index] - Decibels[index - 1])
                )
            );

    public static BodeCurve Of(IFilter filter)
    {
        var hz = Generate.LogSpaced(
            Points,
            Math.Log10(LowestHz),
            Math.Log10(FilterDesign.HighestShareOfRate * filter.RateHz)
        );
        var responses = Array.ConvertAll(hz, filter.ResponseAt);
        return new BodeCurve(
            hz,
            Array.ConvertAll(responses, response => Math.Max(FloorDecibels, 20 * Math.Log10(response.Magnitude))),
            Array.ConvertAll(responses, response => double.RadiansToDegrees(response.Phase))
        );
    }
}
