using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Simulation;

/// <summary>One pair of electrodes and its amplifier: adds drift, noise, hum and faults, then filters, clips and rounds.</summary>
internal sealed class SimulatedChannel
{
    private const double BareFullScaleMicrovolts = 5000;
    private const double BareMicrovoltsPerCount = 0.1;
    private const double DriftMicrovolts = 250;
    private const double DriftSeconds = 600;
    private const double WanderMicrovolts = 12;
    private const double WanderSeconds = 4;

    private readonly PersonTraits _traits;
    private readonly Dice _dice;
    private readonly IFilter? _band;
    private readonly double _stepSeconds;
    private readonly double _scale;
    private readonly double _fullScale;
    private readonly double _resolution;
    private readonly double _humMicrovolts;
    private double _drift;
    private double _wander;
    private double _disturbance;
    private double _lastOutput;

    public SimulatedChannel(ChannelRole role, FrontEndPreset? frontEnd, PersonTraits traits, Dice dice, double rateHz)
    {
        (Role, _traits, _dice, _stepSeconds) = (role, traits, dice, 1 / rateHz);
        _fullScale = frontEnd?.FullScaleMicrovolts ?? BareFullScaleMicrovolts;
        _resolution = frontEnd?.MicrovoltsPerCount ?? BareMicrovoltsPerCount;
        // As a caregiver would, turn the gain down until the largest gesture fits.
        var largest = role == ChannelRole.Ecg ? 1100 : traits.LargestMicrovolts;
        // The mask is wired with left and down positive.
        _scale = Math.Min(1, 0.7 * _fullScale / largest) * (frontEnd == FrontEndPresets.Mask ? -1 : 1);
        _humMicrovolts = dice.Around(traits.HumMicrovolts, 0.3);
        _drift = DriftMicrovolts * dice.Normal();
        _band = frontEnd?.CreateAnalogueBand(rateHz);
        _band?.Reset(_scale * _drift);
    }

    public ChannelRole Role { get; }

    public ElectrodeFault Fault { get; set; }

    /// <param name="bodyMicrovolts">What the body puts on the electrodes.</param>
    /// <param name="mains">The mains wave, from -1 to 1.</param>
    public double Measure(double bodyMicrovolts, double mains)
    {
        Roam(ref _drift, DriftMicrovolts, DriftSeconds);
        Roam(ref _wander, WanderMicrovolts, WanderSeconds);
        var noise = _traits.NoiseMicrovolts * _dice.Normal() + _humMicrovolts * mains;
        var input = _scale * (Disturb(bodyMicrovolts, mains) + _drift + _wander + noise);
        var output = Math.Clamp(_band?.Process(input) ?? input, -_fullScale, _fullScale);
        _lastOutput = Fault switch
        {
            ElectrodeFault.Flat => _lastOutput,
            ElectrodeFault.Railed => _fullScale,
            _ => output,
        };
        // Two decimals survive a text file unchanged, so a replay equals the live run.
        return Math.Round(Math.Round(_lastOutput / _resolution) * _resolution * 100) / 100;
    }

    private double Disturb(double body, double mains)
    {
        var large = _traits.LargestMicrovolts;
        switch (Fault)
        {
            case ElectrodeFault.Loose:
                Roam(ref _disturbance, 2 * large, 0.3);
                PopSometimes(perSecond: 2);
                return 0.3 * body + _disturbance + large * (mains + 0.3 * _dice.Normal());
            case ElectrodeFault.Popping:
                PopSometimes(perSecond: 1.2);
                break;
            case ElectrodeFault.Hum:
                body += 0.6 * large * mains;
                break;
        }
        _disturbance = Math.Abs(_disturbance) < 0.01 ? 0 : _disturbance * (1 - _stepSeconds / 0.25);
        return body + _disturbance;
    }

    private void PopSometimes(double perSecond)
    {
        if (_dice.Chance(perSecond * _stepSeconds))
        {
            _disturbance += (_dice.Chance(0.5) ? 1 : -1) * _dice.Between(1.5, 4) * _traits.LargestMicrovolts;
        }
    }

    // A random walk that is drawn back to zero, so that it keeps this deviation however long it runs.
    private void Roam(ref double value, double deviation, double memorySeconds)
    {
        var pull = _stepSeconds / memorySeconds;
        value += deviation * Math.Sqrt(2 * pull) * _dice.Normal() - pull * value;
    }
}
