using EyeControl.Acquisition.Filters;

namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>Proposes every peak of energy in the QRS band of a signal at 200 steps a second.</summary>
internal sealed class QrsFinder(double startSeconds)
{
    public const double RateHz = 200;

    /// <summary>From the middle of a burst to its being proposed.</summary>
    public const int DelaySteps = HumDelaySteps + BandDelaySteps + EnergyDelaySteps + PeakReachSteps;

    private const int HistorySteps = 256;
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
    private readonly double[] _input = new double[HistorySteps];
    private readonly double[] _humFree = new double[HistorySteps];
    private readonly double[] _band = new double[HistorySteps];
    private readonly double[] _energy = new double[HistorySteps];
    private MovingSum _qrsEnergy = new(QrsSteps);
    private MovingSum _smoothing = new(SmoothingSteps);
    private long _step = -1;

    /// <summary>Every burst up to this time has been proposed.</summary>
    public double SearchedSeconds => SecondsAt(DelaySteps);

    public QrsCandidate? Push(double value)
    {
        _step++;
        Ago(_input, 0) = value;
        var humFree = value + Ago(_input, 4) + HumTap * (Ago(_input, 1) + Ago(_input, 3)) + 2 * Ago(_input, 2);
        var band = _qrsBand.Process(humFree);
        Ago(_humFree, 0) = humFree;
        Ago(_band, 0) = band;
        Ago(_energy, 0) = _smoothing.Push(_qrsEnergy.Push(band * band));
        return IsPeak() ? Describe() : null;
    }

    private ref double Ago(double[] history, int steps) => ref history[(_step - steps) & (HistorySteps - 1)];

    private double SecondsAt(double stepsAgo) => startSeconds + (_step - stepsAgo + 0.5) * (1 / RateHz);

    private bool IsPeak()
    {
        var energy = Ago(_energy, PeakReachSteps);
        for (var reach = 1; reach <= PeakReachSteps; reach++)
        {
            if (Ago(_energy, PeakReachSteps + reach) >= energy || Ago(_energy, PeakReachSteps - reach) > energy)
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
            waveform[index] = Ago(_band, PeakReachSteps + EnergyDelaySteps + waveform.Length / 2 - index);
        }
        var logHeight = Math.Log(Ago(_energy, PeakReachSteps)) / 2;
        return new QrsCandidate(waveform)
        {
            Seconds = SearchedSeconds,
            LogHeight = logHeight,
            LogProminence = logHeight - Math.Log(Math.Max(double.Epsilon, BackgroundEnergy())) / 2,
            Top = FindTip(sign: 1),
            Bottom = FindTip(sign: -1),
        };
    }

    /// <summary>A low quantile of the last 1.2 s, which lies between the beats even when they come fast.</summary>
    private double BackgroundEnergy()
    {
        var count = (int)Math.Clamp((_step - QrsSteps) / BackgroundStrideSteps, 1, BackgroundPoints);
        Span<double> energies = stackalloc double[count];
        for (var index = 0; index < count; index++)
        {
            energies[index] = Ago(_energy, index * BackgroundStrideSteps);
        }
        energies.Sort();
        return energies[(int)(BackgroundQuantile * count)];
    }

    private WaveTip FindTip(int sign)
    {
        const int Middle = DelaySteps - HumDelaySteps;
        var tip = Middle;
        for (var ago = Middle - TipReachSteps; ago <= Middle + TipReachSteps; ago++)
        {
            tip = sign * Ago(_humFree, ago) > sign * Ago(_humFree, tip) ? ago : tip;
        }
        var (before, at, after) = (Ago(_humFree, tip + 1), Ago(_humFree, tip), Ago(_humFree, tip - 1));
        var baseline = (Ago(_humFree, Middle - BaselineReachSteps) + Ago(_humFree, Middle + BaselineReachSteps)) / 2;

        // Variability needs finer times than one step, so take the vertex of a parabola through the tip.
        var bend = before - 2 * at + after;
        var later = sign * bend < 0 ? Math.Clamp((before - after) / (2 * bend), -0.5, 0.5) : 0;
        return new WaveTip(SecondsAt(tip + HumDelaySteps - later), sign * (at - baseline));
    }

    /// <summary>Summed afresh on every lap, so that a huge artefact leaves no rounding error behind.</summary>
    private struct MovingSum(int length)
    {
        private readonly double[] _values = new double[length];
        private int _next;
        private double _sum;
        private double _lapSum;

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
