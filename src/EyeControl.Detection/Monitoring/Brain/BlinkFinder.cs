using EyeControl.Acquisition.Filters;
using EyeControl.Detection.Monitoring.Waveforms;
using MathNet.Numerics.Statistics;

namespace EyeControl.Detection.Monitoring.Brain;

/// <summary>Counts blinks with no calibration: brief peaks of one sign that dwarf the brain's faster rhythms.</summary>
internal static class BlinkFinder
{
    private const double LeastTimesBackground = 18;
    private const double LeastMillivolts = 0.04;
    private const double FlankSeconds = 0.25;
    private const double LeastSpacingSeconds = 0.1;

    /// <summary>The time of each blink's peak.</summary>
    public static IReadOnlyList<double> Find(Waveform waveform)
    {
        var slow = waveform.FilteredBothWays(FilterDesign.BandPass(2, 0.5, 8, waveform.RateHz));
        var fast = waveform.FilteredBothWays(FilterDesign.BandPass(4, 10, 30, waveform.RateHz));
        var background = fast.Samples.Where(double.IsFinite).Select(Math.Abs).Median();
        var threshold = Math.Max(LeastTimesBackground * background, LeastMillivolts / waveform.MillivoltsPerUnit ?? 0);
        var (up, down) = (Peaks(slow, 1, threshold), Peaks(slow, -1, threshold));
        var blinks = up.Sum(peak => peak.Rise) >= down.Sum(peak => peak.Rise) ? up : down;
        return [.. blinks.Select(peak => waveform.StartSeconds + peak.Index / waveform.RateHz)];
    }

    private static List<(int Index, double Rise)> Peaks(Waveform slow, int sign, double threshold)
    {
        var samples = Array.ConvertAll(slow.Samples, sample => sign * sample);
        var (flank, spacing) = (slow.CountOf(FlankSeconds), slow.CountOf(LeastSpacingSeconds));
        var peaks = new List<(int, double)>();
        for (var index = flank; index < samples.Length - flank; index++)
        {
            var top = samples[index];
            if (
                top > samples[index - 1]
                && top >= samples[index + 1]
                && top >= samples[(index - spacing)..(index + spacing)].Max()
            )
            {
                // Both flanks must fall, or the step of a saccade would count.
                var rise = top - Math.Max(samples[(index - flank)..index].Min(), samples[index..(index + flank)].Min());
                if (rise > threshold)
                {
                    peaks.Add((index, rise));
                }
            }
        }
        return peaks;
    }
}
