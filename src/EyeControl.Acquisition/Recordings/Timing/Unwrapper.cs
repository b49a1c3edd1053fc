namespace EyeControl.Acquisition.Recordings.Timing;

/// <summary>Keeps a clock or a counter rising where it starts again from zero. A cycle of 0 never does.</summary>
internal struct Unwrapper(double cycle, double smallestFall)
{
    private double _previous = double.NaN;
    private double _added;

    /// <summary>Times of day start again at midnight; minutes and seconds, as spreadsheets show them, on the hour.</summary>
    public static Unwrapper ForClock(double firstSeconds) =>
        firstSeconds < 3600 ? new Unwrapper(3600, 3500) : new Unwrapper(86400, 86400 - 3600);

    /// <summary>Learns the cycle from the first counts.</summary>
    public static Unwrapper ForCounter(IReadOnlyList<double> counts)
    {
        var steps = counts
            .Skip(1)
            .Zip(counts, (count, previous) => count - previous)
            .CountBy(step => step)
            .OrderByDescending(entry => entry.Value)
            .ToList();
        var (step, fall) = (steps.Find(entry => entry.Key > 0).Key, steps.Find(entry => entry.Key < 0));
        // One fall may be a damaged count or a restart.
        return fall.Value > 1 ? new Unwrapper(step - fall.Key, smallestFall: 0) : new Unwrapper(0, 0);
    }

    public double Next(double stamp)
    {
        if (_previous - stamp > smallestFall && _previous - stamp <= cycle)
        {
            _added += cycle;
        }
        _previous = stamp;
        return stamp + _added;
    }
}
