using EyeControl.Acquisition.Filters;

namespace EyeControl.Detection.Rescue;

/// <summary>The steepest moment of a stretch of signal.</summary>
/// <param name="Step">When, counted in the finder's own steps.</param>
/// <param name="Size">Grows in step with the angle that the eyes turned; comparable only within one channel.</param>
internal readonly record struct Jump(long Step, double Size);

/// <summary>
/// Finds the peaks of one channel's slope and compares their shapes. A jump of the eyes is a step through one
/// amplifier and a spike through another, but through either the jump back is its mirror image.
/// </summary>
internal sealed class JumpFinder
{
    private const double StepRateHz = 60;
    private const double SmoothingHz = 12;
    private const double SlopeSeconds = 0.05;
    private const double PeakReachSeconds = 0.2;
    private const double InMotionShareOfPeak = 0.4;
    private const int HistorySteps = 256;

    private readonly BiquadCascade _smoothing;
    private readonly double[] _levels = new double[HistorySteps];
    private readonly int _samplesPerStep;
    private readonly double _stepSeconds;
    private readonly int _slopeSteps;
    private readonly int _reach;
    private double _lastSample = double.NaN;
    private int _samplesIntoStep;
    private long _step = HistorySteps;

    public JumpFinder(double rateHz)
    {
        _smoothing = FilterDesign.LowPass(4, SmoothingHz, rateHz);
        _samplesPerStep = Math.Max(1, (int)Math.Round(rateHz / StepRateHz));
        _stepSeconds = _samplesPerStep / rateHz;
        _slopeSteps = Math.Max(1, (int)Math.Round(SlopeSeconds / _stepSeconds));
        _reach = Math.Max(2, (int)Math.Round(PeakReachSeconds / _stepSeconds));
    }

    /// <summary>Reports a jump a fifth of a second after its peak. A lost sample repeats the one before.</summary>
    public bool Push(double sample, out Jump jump)
    {
        jump = default;
        if (double.IsFinite(sample))
        {
            if (double.IsNaN(_lastSample))
            {
                _smoothing.Reset(sample);
                Array.Fill(_levels, sample);
            }
            _lastSample = sample;
        }
        var level = _smoothing.Process(_lastSample);
        if (double.IsNaN(level) || ++_samplesIntoStep < _samplesPerStep)
        {
            return false;
        }
        _samplesIntoStep = 0;
        _levels[++_step % HistorySteps] = level;
        var candidate = _step - _reach;
        if (!IsPeak(candidate))
        {
            return false;
        }
        jump = new Jump(candidate, AreaAround(candidate));
        return true;
    }

    public double SecondsBetween(Jump earlier, Jump later) => (later.Step - earlier.Step) * _stepSeconds;

    /// <summary>Lines two recent jumps up. Mirroring is 1 for opposite shapes and -1 for equal ones.</summary>
    public (double Mirroring, double GapSeconds) Compare(Jump earlier, Jump later)
    {
        var (best, bestShift) = (0.0, 0);
        for (var shift = -_reach / 2; shift <= _reach / 2; shift++)
        {
            var correlation = Correlate(earlier.Step + shift, later.Step);
            if (Math.Abs(correlation) > Math.Abs(best))
            {
                (best, bestShift) = (correlation, shift);
            }
        }
        return (-best, SecondsBetween(earlier, later) - bestShift * _stepSeconds);
    }

    public double ShareInMotion(Jump earlier, Jump later)
    {
        var threshold = InMotionShareOfPeak * Math.Max(SteepnessAt(earlier.Step), SteepnessAt(later.Step));
        var steps = 0.0;
        for (var step = earlier.Step; step < later.Step; step++)
        {
            steps += SteepnessAt(step) > threshold ? 1 : 0;
        }
        return steps / (later.Step - earlier.Step);
    }

    private bool IsPeak(long step)
    {
        var steepness = SteepnessAt(step);
        for (var offset = 1; offset <= _reach; offset++)
        {
            if (SteepnessAt(step - offset) >= steepness || SteepnessAt(step + offset) > steepness)
            {
                return false;
            }
        }
        return true;
    }

    // The speed of a jump levels off as it gets wider, but the area under its step or spike does not.
    private double AreaAround(long peakStep)
    {
        var before = _levels[(peakStep - _reach) % HistorySteps];
        var area = 0.0;
        for (var step = peakStep - _reach; step <= peakStep + _reach * 3 / 4; step++)
        {
            area += Math.Abs(_levels[step % HistorySteps] - before);
        }
        return area;
    }

    private double Correlate(long firstStep, long secondStep)
    {
        double product = 0,
            firstEnergy = 0,
            secondEnergy = 0;
        var halfWidth = _reach * 3 / 4;
        for (var offset = -halfWidth; offset <= halfWidth; offset++)
        {
            var (first, second) = (SlopeAt(firstStep + offset), SlopeAt(secondStep + offset));
            product += first * second;
            firstEnergy += first * first;
            secondEnergy += second * second;
        }
        return product / Math.Sqrt(firstEnergy * secondEnergy);
    }

    private double SteepnessAt(long step) => Math.Abs(SlopeAt(step));

    private double SlopeAt(long step) => _levels[step % HistorySteps] - _levels[(step - _slopeSteps) % HistorySteps];
}
