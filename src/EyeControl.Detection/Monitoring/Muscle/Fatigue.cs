using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Muscle;

/// <summary>A straight line through the median frequency, which falls as a muscle tires.</summary>
/// <param name="Start">The line at the first point.</param>
/// <param name="End">The line at the last point.</param>
/// <param name="IsFalling">It falls by 5% or more, and by more than its scatter explains.</param>
internal sealed record Fatigue((double Seconds, double Hz) Start, (double Seconds, double Hz) End, bool IsFalling)
{
    private const int LeastPoints = 8;
    private const double LeastFall = 0.05;
    private const double Confidence = 0.99;

    public double HzPerMinute => 60 * (End.Hz - Start.Hz) / (End.Seconds - Start.Seconds);

    public static Finding<Fatigue> Of(IReadOnlyList<(double Seconds, double Hz)> course)
    {
        if (course.Count < LeastPoints)
        {
            return new CannotTell(
                Invariant($"a trend needs {LeastPoints * MuscleReport.CourseStepSeconds} s of contraction")
            );
        }
        var times = course.Select(point => point.Seconds).ToArray();
        var (intercept, slope) = Fit.Line(times, [.. course.Select(point => point.Hz)]);
        (double Seconds, double Hz) At(double seconds) => (seconds, intercept + slope * seconds);

        var freedom = course.Count - 2;
        var meanSeconds = times.Average();
        var scatter = course.Sum(point => Math.Pow(point.Hz - At(point.Seconds).Hz, 2)) / freedom;
        var slopeError = Math.Sqrt(scatter / times.Sum(seconds => Math.Pow(seconds - meanSeconds, 2)));
        var (start, end) = (At(times[0]), At(times[^1]));
        var isReal = slope + StudentT.InvCDF(0, 1, freedom, Confidence) * slopeError < 0;
        return new Fatigue(start, end, isReal && end.Hz <= (1 - LeastFall) * start.Hz);
    }
}
