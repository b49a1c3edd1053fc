using System.Numerics;

namespace EyeControl.Acquisition.Filters;

/// <summary>A linear-phase filter: its taps are symmetric.</summary>
internal sealed class FirFilter(double[] taps, double rateHz) : IFilter
{
    // Each sample is stored twice, so that the latest ones are always one contiguous run.
    private readonly double[] _history = new double[2 * taps.Length];
    private int _newest;

    public double RateHz => rateHz;

    public int TapCount => taps.Length;

    public double Process(double sample)
    {
        var isLost = !double.IsFinite(sample);
        var stored = isLost ? _history[_newest] : sample;
        _newest = (_newest == 0 ? taps.Length : _newest) - 1;
        _history[_newest] = _history[_newest + taps.Length] = stored;
        return isLost ? double.NaN : Dot(taps, _history.AsSpan(_newest, taps.Length));
    }

    public void Reset(double level = 0) => Array.Fill(_history, double.IsFinite(level) ? level : 0);

    public Complex ResponseAt(double hz)
    {
        var delay = Complex.FromPolarCoordinates(1, -Math.Tau * hz / rateHz);
        var response = Complex.Zero;
        for (var index = taps.Length - 1; index >= 0; index--)
        {
            response = response * delay + taps[index];
        }
        return response;
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sums = Vector<double>.Zero;
        var index = 0;
        for (; index <= left.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            sums += new Vector<double>(left[index..]) * new Vector<double>(right[index..]);
        }
        var sum = Vector.Sum(sums);
        for (; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }
        return sum;
    }
}
