using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Calibration;

/// <summary>The middle of a few values and how they vary, not thrown by one that went wrong.</summary>
internal readonly record struct Spread(double Centre, double Deviation)
{
    private const double NormalDeviationsPerMeanDistance = 1.25;
    private const double OutlierMedians = 5;
    private const double ReachDeviations = 5;

    public static Spread Of(IEnumerable<double> values)
    {
        var all = values.ToArray();
        var centre = all.Median();
        var distances = Array.ConvertAll(all, value => Math.Abs(value - centre));
        var outlier = OutlierMedians * distances.Median();
        var meanDistance = distances.Sum(distance => Math.Min(distance, outlier)) / Math.Max(all.Length - 1, 1);
        return new Spread(centre, NormalDeviationsPerMeanDistance * meanDistance);
    }

    /// <summary>How far from the centre a value may fall and still belong, kept between two bounds.</summary>
    public double Reach(double least, double most) =>
        Math.Clamp(ReachDeviations * Deviation, least, Math.Max(least, most));
}
