using System.Runtime.CompilerServices;
using EyeControl.Acquisition;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>
/// Finds heartbeats in one ECG lead as it streams, each within a second. Sign, gain, offset and the size of the
/// pieces pushed do not matter, and nothing needs calibrating.
/// </summary>
public sealed class BeatDetector
{
    internal const double LowestRateHz = 50;

    private readonly double _rateHz;
    private readonly double _stepsPerSample;
    private readonly QrsFinder _finder;
    private readonly BeatSelector _selector;
    private long _sampleCount;
    private double _offset = double.NaN;
    private double _level;
    private double _stepArea;
    private double _stepFilled;
    private long _lostCount;

    /// <summary>Starts with no knowledge of the signal.</summary>
    /// <param name="rateHz">Samples a second; at least 50.</param>
    /// <param name="onBeat">Called for each beat, in order, from within <see cref="Push(ReadOnlySpan{double})"/>.</param>
    /// <exception cref="InputException">The rate is too low to show a QRS complex.</exception>
    public BeatDetector(double rateHz, Action<Heartbeat> onBeat)
    {
        if (!(rateHz >= LowestRateHz && double.IsFinite(rateHz)))
        {
            throw new InputException(
                Invariant(
                    $"Heartbeats cannot be found at {rateHz:G4} samples a second; record at {LowestRateHz} or more."
                )
            );
        }
        (_rateHz, _stepsPerSample) = (rateHz, QrsFinder.RateHz / rateHz);
        // A sample stands for the interval around its time, so the first step starts half a sample early.
        _finder = new QrsFinder(startSeconds: -0.5 / rateHz);
        _selector = new BeatSelector(onBeat);
    }

    private double NowSeconds => (_sampleCount - 1) / _rateHz;

    /// <summary>Every beat of a whole lead.</summary>
    /// <param name="samples">The lead, in any unit; NaN marks a lost sample.</param>
    /// <param name="rateHz">Samples a second; at least 50.</param>
    public static IReadOnlyList<Heartbeat> FindAll(ReadOnlySpan<double> samples, double rateHz)
    {
        var beats = new List<Heartbeat>();
        var detector = new BeatDetector(rateHz, beats.Add);
        detector.Push(samples);
        detector.Finish();
        return beats;
    }

    /// <summary>Takes the next samples, in any unit. NaN marks a lost one.</summary>
    public void Push(ReadOnlySpan<double> samples)
    {
        foreach (var sample in samples)
        {
            Push(sample);
        }
    }

    /// <summary>Decides on the last second, once no more samples will come.</summary>
    public void Finish()
    {
        for (var step = 0; step < QrsFinder.DelaySteps; step++)
        {
            Step(_level);
        }
        _selector.DecideUpTo(double.PositiveInfinity, NowSeconds);
    }

    /// <summary>Drops what was learned of the beats' size, shape and rhythm.</summary>
    internal void ForgetBeats() => _selector.Forget();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Push(double sample)
    {
        _sampleCount++;
        Follow(sample);

        // Averaging over each step of a fixed rate lets one set of filters serve every amplifier.
        var remaining = _stepsPerSample;
        while (_stepFilled + remaining >= 1)
        {
            remaining -= 1 - _stepFilled;
            Step(_stepArea + _level * (1 - _stepFilled));
            _stepArea = _stepFilled = 0;
        }
        _stepArea += _level * remaining;
        _stepFilled += remaining;
    }

    /// <summary>Holds the level through lost samples and resumes from it, since a jump would look like a beat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(double sample)
    {
        if (!double.IsFinite(sample))
        {
            _offset = double.NaN;
            _lostCount++;
            return;
        }
        if (double.IsNaN(_offset))
        {
            _offset = sample - _level;
        }
        _level = sample - _offset;
    }

    private void Step(double value)
    {
        if (_finder.Push(value) is { } candidate)
        {
            candidate.LostSecondsBefore = _lostCount / _rateHz;
            _selector.Add(candidate);
        }
        if (_finder.SearchedSeconds >= _selector.NextDecisionSeconds)
        {
            _selector.DecideUpTo(_finder.SearchedSeconds, NowSeconds);
        }
    }
}
