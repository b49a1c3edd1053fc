namespace EyeControl.Detection.Conditioning;

/// <summary>
/// A Hampel filter: replaces one or two corrupt samples by the median of their neighbours, and leaves hum and muscle
/// activity alone. It delays the signal by two samples.
/// </summary>
internal sealed class SpikeGuard(double rateHz)
{
    private const double ToleratedSpreads = 8;
    private const double SpreadMemorySeconds = 0.25;

    private readonly double _spreadWeight = 1 / (SpreadMemorySeconds * rateHz);
    private (double A, double B, double C, double D, double E) _window;
    private double _usualSpread;

    public void Reset(double level) => _window = (level, level, level, level, level);

    public double Process(double sample)
    {
        var (a, b, c, d, e) = _window = (_window.B, _window.C, _window.D, _window.E, sample);
        var median = Median(a, b, c, d, e);
        var spread = Median(
            Math.Abs(a - median),
            Math.Abs(b - median),
            Math.Abs(c - median),
            Math.Abs(d - median),
            Math.Abs(e - median)
        );
        _usualSpread += _spreadWeight * (spread - _usualSpread) + Subnormals.Guard;
        if (Math.Abs(c - median) > ToleratedSpreads * Math.Max(spread, _usualSpread))
        {
            return median;
        }
        // On the slope of a saccade the spread is large, but the four neighbours still lie on a line.
        var between = (b + d) / 2;
        var bend = (Math.Abs(a + e - b - d) + Math.Abs((e - a) / 2 - (d - b))) / 2;
        return Math.Abs(c - between) > ToleratedSpreads * Math.Max(bend, _usualSpread) ? between : c;
    }

    private static double Median(double a, double b, double c, double d, double e)
    {
        var low = double.MaxNative(double.MinNative(a, b), double.MinNative(c, d));
        var high = double.MinNative(double.MaxNative(a, b), double.MaxNative(c, d));
        return double.MaxNative(double.MinNative(low, high), double.MinNative(double.MaxNative(low, high), e));
    }
}
