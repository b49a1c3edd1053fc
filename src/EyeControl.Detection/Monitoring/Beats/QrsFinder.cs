using System.Runtime.CompilerServices;
using EyeControl.Acquisition.Filters;

namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>Proposes every peak of energy in the QRS band of a signal at 200 steps a second.</summary>
internal sealed class QrsFinder(double startSeconds)
{
    public const double RateHz = 200;

    /// <summary>From the middle of a burst to its being proposed.</summary>
    public const int DelaySteps = HumDelaySteps + BandDelaySteps + EnergyDelaySteps + PeakReachSteps;

    private const int HumDelaySteps = 2;
    private const int BandDelaySteps = 2;
    private const int QrsSteps = 18;
    private const int SmoothingSteps = 8;
    private const int EnergyDelaySteps = (QrsSteps + SmoothingSteps) / 2 - 1;
    private const int PeakReachSteps = 12;
    private const int TipReachSteps = 12;
    private const int BaselineReachSteps = 20;
    private const int BackgroundPoints = 30;
    private const int BackgroundStrideSteps = 8;
    private const double BackgroundQuantile = 0.3;

    // Five taps with zeros at 50 and 60 Hz: (1, 0, 1) convolved with (1, HumTap, 1).
    private static readonly double HumTap = -2 * Math.Cos(Math.Tau * 60 / RateHz);

    private readonly BiquadCascade _qrsBand = FilterDesign.BandPass(2, 13, 32, RateHz);
    private History _input;
    private History _humFree;
    private History _band;
    private History _energy;
    private MovingSum _qrsEnergy = new(QrsSteps);
    private MovingSum _smoothing = new(SmoothingSteps);
    private long _step = -1;

    /// <summary>Every burst up to this time has been proposed.</summary>
    public double SearchedSeconds => SecondsAt(DelaySteps);

    public QrsCandidate? Push(double value)
    {
        _step++;
        _input[Ago(0)] = value;
        var humFree = value + _input[Ago(4)] + HumTap * (_input[Ago(1)] + _input[Ago(3)]) + 2 * _input[Ago(2)];
        var band = _qrsBand.Process(humFree);
        _humFree[Ago(0)] = humFree;
        _band[Ago(0)] = band;
        _energy[Ago(0)] = _smoothing.Push(_qrsEnergy.Push(band * band));
        return IsPeak() ? Describe() : null;
    }

    private byte Ago(int steps) => (byte)(_step - steps);

    private double SecondsAt(double stepsAgo) => startSeconds + (_step - stepsAgo + 0.5) * (1 / RateHz);

    private bool IsPeak()
    {
        var energy = _energy[Ago(PeakReachSteps)];
        for (var reach = 1; reach <= PeakReachSteps; reach++)
        {
            if (_energy[Ago(PeakReachSteps + reach)] >= energy || _energy[Ago(PeakReachSteps - reach)] > energy)
            {
                return false;
            }
        }
        return energy > 0;
    }

    private QrsCandidate Describe()
    {
        Span<double> waveform = stackalloc double[QrsCandidate.ShapeLength];
        for (var index = 0; index < waveform.Length; index++)
        {
            waveform[index] = _band[Ago(PeakReachSteps + EnergyDelaySteps + waveform.Length / 2 - index)];
        }
        var logHeight = Math.Log(_energy[Ago(PeakReachSteps)]) / 2;
        var (top, bottom) = (FindTip(sign: 1), FindTip(sign: -1));
        return new QrsCandidate(waveform)
        {
            Seconds = SearchedSeconds,
            LogHeight = logHeight,
            LogProminence = logHeight - Math.Log(Math.Max(double.Epsilon, BackgroundEnergy())) / 2,
            LogSwing = Math.Log(Math.Max(double.Epsilon, top.Size + bottom.Size)),
            Top = top,
            Bottom = bottom,
        };
    }

    /// <summary>A low quantile of the last 1.2 s, which lies between the beats even when they come fast.</summary>
    private double BackgroundEnergy()
    {
        var count = (int)Math.Clamp((_step - QrsSteps) / BackgroundStrideSteps, 1, BackgroundPoints);
        Span<double> energies = stackalloc double[count];
        for (var index = 0; index < count; index++)
        {
            energies[index] = _energy[Ago(index * BackgroundStrideSteps)];
        }
        return Ranks.ValueAt(energies, (int)(BackgroundQuantile * count));
    }

    private WaveTip FindTip(int sign)
    {
        const int Middle = DelaySteps - HumDelaySteps;
        var (tip, furthest) = (Middle, double.NegativeInfinity);
        for (var ago = Middle - TipReachSteps; ago <= Middle + TipReachSteps; ago++)
        {
            var value = sign * _humFree[Ago(ago)];
            if (value > furthest)
            {
                (tip, furthest) = (ago, value);
            }
        }
        var (before, at, after) = (_humFree[Ago(tip + 1)], _humFree[Ago(tip)], _humFree[Ago(tip - 1)]);
        var baseline = (_humFree[Ago(Middle - BaselineReachSteps)] + _humFree[Ago(Middle + BaselineReachSteps)]) / 2;

        // Variability needs finer times than one step, so take the vertex of a parabola through the tip.
        var bend = before - 2 * at + after;
        var later = sign * bend < 0 ? Math.Clamp((before - after) / (2 * bend), -0.5, 0.5) : 0;
        return new WaveTip(SecondsAt(tip + HumDelaySteps - later), sign * (at - baseline));
    }

    /// <summary>A ring that a byte indexes, so it wraps by itself and needs no bounds check.</summary>
    [InlineArray(byte.MaxValue + 1)]
    private struct History
    {
        private double _first;
    }

    /// <summary>Summed afresh on every lap, so that a huge artefact leaves no rounding error behind.</summary>
    private struct MovingSum(int length)
    {
        private readonly double[] _values = new double[length];
        private int _next;
        private double _sum;
        private double _lapSum;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Push(double value)
        {
            _sum += value - _values[_next];
            _lapSum += value;
            _values[_next] = value;
            if (++_next == _values.Length)
            {
                (_next, _sum, _lapSum) = (0, _lapSum, 0);
            }
            return _sum;
        }
    }
}
