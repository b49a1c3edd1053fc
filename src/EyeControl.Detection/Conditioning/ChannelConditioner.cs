using EyeControl.Acquisition.Filters;

namespace EyeControl.Detection.Conditioning;

/// <summary>Splits one channel into eye movement, muscle activity and hum. Lost and absurd samples end here.</summary>
internal sealed class ChannelConditioner
{
    private const double EyeBandHz = 20;
    private const double MuscleBandHz = 28;
    private const double NotchWidthHz = 6;
    private const double LargestSample = 1e15;
    private const double BridgedGapSeconds = 0.05;
    private static readonly double[] MainsHz = [50, 60];
    private static readonly double[] MainsHarmonicsHz = [100, 120, 150, 180];

    private readonly SpikeGuard _spikes;
    private readonly BiquadCascade _notches;
    private readonly BiquadCascade _eyeBand;
    private readonly BiquadCascade _muscleBand;
    private readonly int _bridgedGapSamples;
    private int _lostRun = int.MaxValue / 2;
    private double _offset;
    private double _lastSample;
    private double _raw;
    private (double Before, double Now) _level;
    private (double Before, double Now) _wideband;
    private Tally _tally;
    private ChannelTick _lastTick;

    /// <summary>Mains at 50 and 60 Hz is always removed; <paramref name="humHz"/> lists other lines that were measured.</summary>
    public ChannelConditioner(double rateHz, IReadOnlyList<double> humHz)
    {
        _spikes = new SpikeGuard(rateHz);
        _bridgedGapSamples = (int)(BridgedGapSeconds * rateHz);
        _notches = Notches(MainsHz.Select(hz => Alias(hz, rateHz)).Where(hz => hz > EyeBandHz).Concat(humHz), rateHz);
        _eyeBand = FilterDesign.LowPass(4, Math.Min(EyeBandHz, rateHz / 3), rateHz);
        _muscleBand = FilterDesign
            .HighPass(4, Math.Min(MuscleBandHz, rateHz / 3), rateHz)
            .Then(Notches(MainsHarmonicsHz, rateHz));
    }

    public void Push(double sample)
    {
        sample = Bridge(sample);
        _tally.HasMoved |= sample != _lastSample;
        _lastSample = sample;
        _raw = _spikes.Process(sample);
        var centred = _raw - _offset;
        var dehummed = _notches.Process(centred);
        var muscle = _muscleBand.Process(dehummed);
        _wideband = (_wideband.Now, dehummed);
        _level = (_level.Now, _eyeBand.Process(dehummed));
        _tally.Muscle += muscle * muscle;
        _tally.Hum += (centred - dehummed) * (centred - dehummed);
        _tally.Samples++;
    }

    /// <summary>The channel at a tick that lies this far, from 0 to 1, from the sample before to the last one.</summary>
    public ChannelTick TakeTick(double fraction)
    {
        var level = double.Lerp(_level.Before, _level.Now, fraction);
        var wideband = double.Lerp(_wideband.Before, _wideband.Now, fraction);
        _lastTick =
            _tally.Samples == 0
                ? _lastTick with
                {
                    Level = level,
                    Wideband = wideband,
                }
                : new(
                    level,
                    wideband,
                    _tally.Muscle / _tally.Samples,
                    _tally.Hum / _tally.Samples,
                    _raw,
                    !_tally.HasMoved,
                    _tally.HasLoss
                );
        _tally = default;
        return _lastTick;
    }

    /// <summary>Holds the last value through a gap, and goes on from that level after a long one, so that no step appears.</summary>
    private double Bridge(double sample)
    {
        if (!(Math.Abs(sample) < LargestSample))
        {
            _lostRun = Math.Min(_lostRun, _bridgedGapSamples) + 1;
            _tally.HasLoss = true;
            return _lastSample;
        }
        if (_lostRun > _bridgedGapSamples)
        {
            _offset += sample - _lastSample;
            _spikes.Reset(sample);
        }
        _lostRun = 0;
        return sample;
    }

    private static double Alias(double hz, double rateHz) => Math.Abs(hz - rateHz * Math.Round(hz / rateHz));

    private static BiquadCascade Notches(IEnumerable<double> linesHz, double rateHz) =>
        linesHz.Aggregate(new BiquadCascade([], rateHz), (chain, hz) =>
            chain.Then(FilterDesign.Notch(hz, Math.Max(5, hz / NotchWidthHz), rateHz))
        );

    private struct Tally
    {
        public double Muscle;
        public double Hum;
        public int Samples;
        public bool HasMoved;
        public bool HasLoss;
    }
}
