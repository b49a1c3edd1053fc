namespace EyeControl.Acquisition.Filters;

/// <summary>Keeps one sample in <paramref name="factor"/>, after removing what would alias.</summary>
internal sealed class Decimator(int factor, double rateHz)
{
    private const int Order = 8;
    private const double EdgeShareOfOutputRate = 0.35;

    private readonly BiquadCascade _lowPass =
        factor == 1
            ? new BiquadCascade([], rateHz)
            : FilterDesign.LowPass(Order, EdgeShareOfOutputRate * rateHz / factor, rateHz);
    private bool _hasSettled;
    private bool _hasLoss;
    private int _taken;

    public double OutputRateHz => rateHz / factor;

    /// <summary>True on the last sample of each group. A group with a lost sample gives NaN.</summary>
    public bool TryProcess(double sample, out double output)
    {
        if (!_hasSettled && double.IsFinite(sample))
        {
            _lowPass.Reset(sample);
            _hasSettled = true;
        }
        output = _lowPass.Process(sample);
        _hasLoss |= double.IsNaN(output);
        if (++_taken < factor)
        {
            return false;
        }
        output = _hasLoss ? double.NaN : output;
        (_taken, _hasLoss) = (0, false);
        return true;
    }
}
