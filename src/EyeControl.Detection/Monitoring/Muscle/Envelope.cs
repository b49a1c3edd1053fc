using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Muscle;

internal static class Envelope
{
    /// <summary>The root mean square in a window centred on each sample; NaN where the sample was lost.</summary>
    public static Waveform Of(Waveform waveform, double windowSeconds)
    {
        var reach = Math.Max(1, waveform.CountOf(windowSeconds / 2));
        var envelope = (double[])waveform.Samples.Clone();
        foreach (var (start, length) in waveform.UnbrokenRuns())
        {
            var energyBefore = new double[length + 1];
            for (var index = 0; index < length; index++)
            {
                var sample = waveform.Samples[start + index];
                energyBefore[index + 1] = energyBefore[index] + sample * sample;
            }
            for (var index = 0; index < length; index++)
            {
                var (from, to) = (Math.Max(0, index - reach), Math.Min(length, index + reach + 1));
                envelope[start + index] = Math.Sqrt((energyBefore[to] - energyBefore[from]) / (to - from));
            }
        }
        return waveform with { Samples = envelope };
    }
}
