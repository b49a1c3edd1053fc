using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Quality;

/// <summary>
/// Tells a loose electrode from plain hum. Both pick up the mains, but poor contact also makes the level thrash about.
/// Hum alone is filtered out, so it is only a warning.
/// </summary>
internal sealed class ContactWatch(ChannelModel model)
{
    private const double FastWeight = 0.1;
    private const double UsualWeight = 1 / (20.0 * Ticks.PerSecond);
    private const int SettlingTicks = 100;
    private const int SuspectTicks = 5;
    private const int ConfirmTicks = 20;

    // A contraction of the forehead raises the noise as much, but does not go on for this long.
    private const int LongestContractionTicks = 6 * Ticks.PerSecond;
    private const double RiseWhenLoose = 5;
    private const double HumOverNoise = 1.3;
    private const double HumOverNoiseToWarn = 12;
    private const double LooseNoiseShareOfGesture = 0.06;
    private const double HumShareOfGesture = 0.25;

    private long _now;
    private double _hum;
    private double _noise;
    private double _usualHum = model.HumLevel;
    private double _usualNoise = model.NoiseLevel;
    private int _hummingTicks;
    private int _noisyTicks;

    /// <summary>True from the first moments of what may be a loose electrode, before any gesture could be decided.</summary>
    public bool IsSuspect => _hummingTicks > SuspectTicks;

    public SignalFault Push(in ChannelTick tick)
    {
        _now++;
        _hum += FastWeight * (Math.Sqrt(tick.HumPower) - _hum) + Subnormals.Guard;
        _noise += FastWeight * (Math.Sqrt(tick.MusclePower) - _noise) + Subnormals.Guard;
        var isSettled = _now > SettlingTicks || model.NoiseLevel > 0;
        var gesture = model.Role == ChannelRole.Emg ? 0 : model.GestureLevel;
        var isNoisy = isSettled && _noise > Math.Max(RiseWhenLoose * _usualNoise, LooseNoiseShareOfGesture * gesture);
        var isHumming =
            isSettled
            && _hum > Math.Max(RiseWhenLoose * _usualHum, HumShareOfGesture * gesture)
            && _hum > HumOverNoise * _noise;
        // Hum that has just set in rings through the notches for a moment, and its harmonics stay a small part of it.
        var isThrashing = isNoisy && isHumming && _hum < HumOverNoiseToWarn * _noise;
        _hummingTicks = isThrashing ? Math.Min(_hummingTicks + 1, 2 * ConfirmTicks) : Math.Max(_hummingTicks - 1, 0);
        _noisyTicks = isNoisy
            ? Math.Min(_noisyTicks + 1, LongestContractionTicks + ConfirmTicks)
            : Math.Max(_noisyTicks - 5, 0);
        if (!isNoisy && !tick.IsStill)
        {
            Learn(isSettled ? UsualWeight : FastWeight, isHumming);
        }
        if (_hummingTicks > ConfirmTicks || _noisyTicks > LongestContractionTicks)
        {
            return SignalFault.Loose;
        }
        var isLoudHum =
            gesture > 0
                ? _hum > HumShareOfGesture * gesture && _hum > HumOverNoise * _noise
                : _hum > HumOverNoiseToWarn * _noise;
        return _now > SettlingTicks && isLoudHum && !tick.IsStill ? SignalFault.Hum : SignalFault.None;
    }

    private void Learn(double weight, bool isHumming)
    {
        _usualNoise += weight * (_noise - _usualNoise);
        _usualHum += isHumming ? 0 : weight * (_hum - _usualHum);
    }
}
