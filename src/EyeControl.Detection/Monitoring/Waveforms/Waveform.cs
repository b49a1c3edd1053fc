using EyeControl.Acquisition.Filters;

namespace EyeControl.Detection.Monitoring.Waveforms;

/// <summary>One channel, or a sum of channels, held in memory. NaN marks a lost sample.</summary>
internal sealed record Waveform(string Name, string Unit, double RateHz, double[] Samples, double StartSeconds = 0)
{
    public double DurationSeconds => Samples.Length / RateHz;

    public double EndSeconds => StartSeconds + DurationSeconds;

    /// <summary>What one of its units is in millivolts; null for counts and unknown units.</summary>
    public double? MillivoltsPerUnit =>
        Unit.Trim().ToLowerInvariant() switch
        {
            "v" or "volts" => 1000,
            "mv" or "millivolts" => 1,
            "uv" or "\u00b5v" or "\u03bcv" or "microvolts" => 0.001,
            _ => null,
        };

    public int CountOf(double seconds) => (int)Math.Round(seconds * RateHz);

    public Waveform Between(double fromSeconds, double toSeconds)
    {
        var first = IndexAt(fromSeconds);
        return this with
        {
            Samples = Samples[first..Math.Max(first, IndexAt(toSeconds))],
            StartSeconds = StartSeconds + first / RateHz,
        };
    }

    /// <summary>The stretches that have no lost sample.</summary>
    public IEnumerable<(int Start, int Length)> UnbrokenRuns()
    {
        for (int start = 0, index = 0; index <= Samples.Length; index++)
        {
            if (index == Samples.Length || !double.IsFinite(Samples[index]))
            {
                if (index > start)
                {
                    yield return (start, index - start);
                }
                start = index + 1;
            }
        }
    }

    /// <summary>Filters forwards and then backwards, so that nothing is delayed.</summary>
    public Waveform FilteredBothWays(IFilter filter)
    {
        var filtered = (double[])Samples.Clone();
        foreach (var (start, length) in UnbrokenRuns())
        {
            FilterAndReverse(filtered.AsSpan(start, length), filter);
            FilterAndReverse(filtered.AsSpan(start, length), filter);
        }
        return this with { Samples = filtered };
    }

    private void FilterAndReverse(Span<double> run, IFilter filter)
    {
        // Running in on the mirrored first second keeps the filter's start from looking like an event.
        var runIn = Math.Min(run.Length - 1, CountOf(1));
        filter.Reset(run[runIn]);
        for (var index = runIn; index > 0; index--)
        {
            filter.Process(run[index]);
        }
        foreach (ref var sample in run)
        {
            sample = filter.Process(sample);
        }
        run.Reverse();
    }

    private int IndexAt(double seconds) =>
        (int)Math.Clamp(Math.Round((seconds - StartSeconds) * RateHz), 0, Samples.Length);
}
