namespace EyeControl.Acquisition.Filters;

/// <summary>
/// Designs filters at any rate. Recursive ones are built section by section, because a single polynomial loses its
/// precision at edges as low as 0.016 Hz. A low-pass or notch at or above half the rate passes everything.
/// </summary>
internal static class FilterDesign
{
    public const double HighestShareOfRate = 0.499;

    /// <summary>A Butterworth low-pass, 3 dB down at <paramref name="hz"/>.</summary>
    public static BiquadCascade LowPass(int order, double hz, double rateHz) =>
        new(hz >= HighestShareOfRate * rateHz ? [] : Butterworth(order, hz / rateHz, isHighPass: false), rateHz);

    /// <summary>A Butterworth high-pass, 3 dB down at <paramref name="hz"/>.</summary>
    public static BiquadCascade HighPass(int order, double hz, double rateHz) =>
        new(hz <= 0 ? [] : Butterworth(order, Math.Min(hz / rateHz, HighestShareOfRate), isHighPass: true), rateHz);

    /// <summary>A Butterworth high-pass and low-pass, each of this order.</summary>
    public static BiquadCascade BandPass(int order, double lowHz, double highHz, double rateHz) =>
        HighPass(order, lowHz, rateHz).Then(LowPass(order, highHz, rateHz));

    /// <summary>A notch whose 3 dB points lie <paramref name="hz"/> / <paramref name="q"/> apart.</summary>
    public static BiquadCascade Notch(double hz, double q, double rateHz)
    {
        if (hz >= HighestShareOfRate * rateHz)
        {
            return new BiquadCascade([], rateHz);
        }
        var centre = Math.Tau * hz / rateHz;
        var gain = 1 / (1 + Math.Tan(centre / q / 2));
        var middle = -2 * gain * Math.Cos(centre);
        return new BiquadCascade([new Biquad(gain, middle, gain, middle, 2 * gain - 1)], rateHz);
    }

    /// <summary>A low-pass flat within 0.5 dB up to <paramref name="passHz"/>, and 60 dB down from <paramref name="stopHz"/>.</summary>
    public static FirFilter EquirippleLowPass(double passHz, double stopHz, double rateHz) =>
        new(stopHz >= HighestShareOfRate * rateHz ? [1] : LowPassTaps.Design(passHz / rateHz, stopHz / rateHz), rateHz);

    private static Biquad[] Butterworth(int order, double cyclesPerSample, bool isHighPass)
    {
        var warped = Math.Tan(Math.PI * cyclesPerSample);
        var squared = warped * warped;
        var sign = isHighPass ? -1 : 1;
        var sections = new List<Biquad>();
        for (var pair = 0; pair < order / 2; pair++)
        {
            var damping = 2 * Math.Sin(Math.PI * (2 * pair + 1) / (2 * order)) * warped;
            var scale = 1 / (1 + damping + squared);
            var gain = (isHighPass ? 1 : squared) * scale;
            sections.Add(new(gain, 2 * sign * gain, gain, 2 * (squared - 1) * scale, (1 - damping + squared) * scale));
        }
        if (order % 2 == 1)
        {
            var gain = (isHighPass ? 1 : warped) / (1 + warped);
            sections.Add(new(gain, sign * gain, 0, (warped - 1) / (warped + 1), 0));
        }
        return [.. sections];
    }
}
