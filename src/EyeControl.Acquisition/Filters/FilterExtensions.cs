namespace EyeControl.Acquisition.Filters;

internal static class FilterExtensions
{
    public static double GainDecibelsAt(this IFilter filter, double hz) =>
        20 * Math.Log10(filter.ResponseAt(hz).Magnitude);

    /// <summary>Filters a stretch of samples, going on from the filter's present state.</summary>
    public static double[] Apply(this IFilter filter, ReadOnlySpan<double> samples)
    {
        var filtered = new double[samples.Length];
        for (var index = 0; index < samples.Length; index++)
        {
            filtered[index] = filter.Process(samples[index]);
        }
        return filtered;
    }
}
