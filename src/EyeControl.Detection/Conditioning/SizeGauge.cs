namespace EyeControl.Detection.Conditioning;

/// <summary>Measures the large, quick deflections of one channel: how large they are, and which way the brief ones point.</summary>
/// <param name="expectedSize">What to assume until enough has been seen; 0 when the unit is not known.</param>
internal sealed class SizeGauge(double expectedSize)
{
    private const int SpanTicks = 12;
    private const int Length = 64;
    private const int BlockTicks = 150;
    private const int KeptBlocks = 40;
    private const double NoiseSpansToCount = 12;
    private const double LeastShareOfExpected = 0.7;
    private const double SignMemory = 1 - 1 / (120.0 * Ticks.PerSecond);

    private readonly double _expectedSize = expectedSize;
    private readonly double[] _levels = new double[Length];
    private readonly double[] _blockPeaks = new double[KeptBlocks];
    private readonly double[] _sorted = new double[KeptBlocks];
    private long _now;
    private int _blockCount;
    private double _peak;
    private double _noise;
    private double _pulseSkew;

    /// <summary>The upper quartile of the recent deflections that stood clear of the noise.</summary>
    public double Size { get; private set; } = expectedSize;

    /// <summary>
    /// Set by evidence as strong as one clear blink, which the edges of glances do not add up to. Until then a known
    /// amplifier is taken to be wired as documented, and any other has 0.
    /// </summary>
    public int BlinkSign { get; private set; } = expectedSize > 0 ? 1 : 0;

    /// <summary>Takes the next level, and returns its step from the one before.</summary>
    public double Push(double level)
    {
        _levels[++_now % Length] = level;
        var span = Math.Abs(level - Ago(SpanTicks));
        _peak = Math.Max(_peak, span);
        // Steps towards the median, so that gestures hardly move it.
        _noise =
            _now <= 2 * SpanTicks || _noise == 0 ? span : _noise * (span > _noise ? 1.02 : 0.98) + Subnormals.Guard;
        var (rise, fall) = (Ago(18) - Ago(32), Ago(18) - level);
        var pulse = rise * fall > 0 ? Math.MinMagnitude(rise, fall) : 0;
        _pulseSkew = SignMemory * _pulseSkew + pulse * Math.Abs(pulse) * Math.Abs(pulse) + Subnormals.Guard;
        if (Size > 0 && Math.Abs(_pulseSkew) > Size * Size * Size)
        {
            BlinkSign = Math.Sign(_pulseSkew);
        }
        if (_now % BlockTicks == 0)
        {
            CloseBlock();
        }
        return level - Ago(1);
    }

    private void CloseBlock()
    {
        if (_peak > Math.Max(NoiseSpansToCount * _noise, Size / 2))
        {
            _blockPeaks[_blockCount++ % KeptBlocks] = _peak;
            var sorted = _sorted.AsSpan(0, Math.Min(_blockCount, KeptBlocks));
            _blockPeaks.AsSpan(0, sorted.Length).CopyTo(sorted);
            sorted.Sort();
            var seen = sorted[3 * sorted.Length / 4];
            // Reading must not shrink the yardstick until a line's return passes for a glance.
            Size =
                _expectedSize > 0
                    ? Math.Max(
                        double.Lerp(_expectedSize, seen, sorted.Length / (sorted.Length + 2.0)),
                        LeastShareOfExpected * _expectedSize
                    )
                    : seen;
        }
        _peak = 0;
    }

    private double Ago(int ticks) => _levels[(_now + Length - ticks) % Length];
}
