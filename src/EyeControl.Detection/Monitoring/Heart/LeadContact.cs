using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>
/// Judges the electrodes from the last two seconds. A lead that comes off goes flat, hits a rail, or picks up far more
/// than it did; a heart that stops leaves the same quiet baseline as lay between its beats.
/// </summary>
internal sealed class LeadContact(double rateHz)
{
    private const double WindowSeconds = 2;
    private const double QuietRatio = 1.5;
    private const double SwampedRatio = 3;
    private const double JoltShareOfSwing = 0.5;
    private const int JoltMeasures = 4;
    private const double LearningStep = 1.03;

    private readonly double[] _window = new double[(int)(WindowSeconds * rateHz)];
    private readonly Queue<double> _levels = new();
    private long _count;
    private (double Swing, double Roughness) _now;
    private (double Swing, double Roughness)? _healthy;

    /// <summary>Why nothing in the signal can be believed, or null.</summary>
    public string? Fault { get; private set; }

    /// <summary>The baseline has just leapt, as it does before an overloaded amplifier falls silent.</summary>
    public bool HasJolted { get; private set; }

    /// <summary>The signal is no larger and no rougher than while beats were clear.</summary>
    public bool IsQuiet => Growth <= QuietRatio;

    private double Growth =>
        _healthy is { } healthy ? Math.Max(_now.Swing / healthy.Swing, _now.Roughness / healthy.Roughness) : double.NaN;

    private ReadOnlySpan<double> Window => _window.AsSpan(0, (int)Math.Min(_count, _window.Length));

    public void Push(double sample) => _window[_count++ % _window.Length] = sample;

    public void Measure()
    {
        Fault = WaveformCheck.FindFault(Window);
        var (lowest, highest, travel, steps, previous) = (double.MaxValue, double.MinValue, 0.0, 0, double.NaN);
        var sum = 0.0;
        foreach (var sample in Window)
        {
            if (double.IsFinite(sample - previous))
            {
                (lowest, highest) = (Math.Min(lowest, sample), Math.Max(highest, sample));
                (travel, steps) = (travel + Math.Abs(sample - previous), steps + 1);
                sum += sample;
            }
            previous = sample;
        }
        _now = steps == 0 ? (0, 0) : (highest - lowest, travel / steps);
        _levels.Enqueue(sum / steps);
        HasJolted =
            _levels.Count > JoltMeasures
            && Math.Abs(sum / steps - _levels.Dequeue()) > JoltShareOfSwing * _healthy?.Swing;
    }

    /// <summary>What explains an absence of clear beats as a lead that is off, or null.</summary>
    public string? ExplainSilence() =>
        Fault
        ?? WaveformCheck.FindOneRail(Window)
        ?? (Growth > SwampedRatio ? "hum or noise swamps the signal, as when an electrode is off" : null);

    /// <summary>Call while beats are clear. Small steps keep the first seconds of a fault from being learned.</summary>
    public void LearnHealthy() =>
        _healthy = _healthy is { Swing: > 0, Roughness: > 0 } known
            ? (Toward(known.Swing, _now.Swing), Toward(known.Roughness, _now.Roughness))
            : _now;

    private static double Toward(double known, double seen) =>
        Math.Clamp(seen, known / LearningStep, known * LearningStep);
}
